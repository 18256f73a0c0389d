import type { RegionApi } from '../../src-shared/api/region.ts';
import type { Handlers } from './context.ts';

export const regionHandlers: Handlers<RegionApi> = {};
