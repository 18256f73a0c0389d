import type { SourceApi } from '../../src-shared/api/sources.ts';
import type { Handlers } from './context.ts';

export const sourceHandlers: Handlers<SourceApi> = {};
