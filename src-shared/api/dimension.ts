import type { SimulationOptionsDocument } from '../../src-engine/scenario/simulation-options.ts';
import type { DimensionQuestion, DimensionResult } from '../../src-engine/simulation/dimension/result.ts';

interface DimensionRun {
  options: SimulationOptionsDocument & DimensionQuestion;
  result: DimensionResult;
}

/** A kind for each question, so that counting sources doesn't displace the capacity behind the recommendation. */
export interface DimensionRuns {
  dimension: DimensionRun;
  admission: DimensionRun;
}

export const DIMENSION_KINDS = { capacity: 'dimension', sources: 'admission' } as const;
