import { requireLink } from '../../src-engine/scenario/parse.ts';
import type { RegionApi } from '../../src-shared/api/region.ts';
import type { Handlers } from './context.ts';

export const regionHandlers: Handlers<RegionApi> = {
  'region.boundaries': ({ document, ...options }, context) =>
    context.workers('view').run('region', { scenario: requireLink(context.bind(document)), options }, context.progress),
};
