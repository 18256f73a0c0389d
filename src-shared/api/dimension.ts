import type { SimulationOptionsDocument } from '../../src-engine/scenario/simulation-options.ts';

export interface DimensionRuns {
  dimension: {
    options: SimulationOptionsDocument & { find: 'capacity' | 'sources'; className?: string };
    result: { safeCapacity: number | null };
  };
}
