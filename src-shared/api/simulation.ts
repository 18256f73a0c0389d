import type { Analysis } from '../../src-engine/analysis/result.ts';
import type { SimulationOptionsDocument } from '../../src-engine/scenario/simulation-options.ts';
import type { SimulationResult } from '../../src-engine/simulation/result.ts';

export interface SimulationRuns {
  /** `rules` names the methods whose capacities are fed the same arrivals as the link's. */
  simulation: { options: SimulationOptionsDocument & { rules?: string[] }; result: SimulationResult };
  /** The full analysis, with each capacity that no exact solver audits audited by simulation. */
  audit: { options: SimulationOptionsDocument & { className?: string }; result: Analysis };
}
