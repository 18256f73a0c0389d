import type { DimensionRuns } from '../../src-shared/api/dimension.ts';
import type { RunKindDefinitions } from '../runs/kind.ts';

export const dimensionRuns: RunKindDefinitions<DimensionRuns> = {} as never;
