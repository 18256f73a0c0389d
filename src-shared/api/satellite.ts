import type { LoadSweep } from '../../src-engine/satellite/load-sweep.ts';
import type { ClassLoad } from '../../src-engine/satellite/load.ts';
import type { MostTerminals } from '../../src-engine/satellite/most-terminals.ts';
import type { SatelliteResult } from '../../src-engine/satellite/result.ts';
import type { Satellite } from '../../src-engine/satellite/schema.ts';
import type { Variant } from '../../src-engine/satellite/variants.ts';
import type { ScenarioDocument } from '../../src-engine/scenario/schema.ts';
import type { SimulationOptionsDocument } from '../../src-engine/scenario/simulation-options.ts';

export interface SatelliteApi {
  /** The frame, and what each class of one terminal asks of it. Quick enough to follow typing. */
  'satellite.load'(input: { document: ScenarioDocument }): { satellite: Satellite; load: ClassLoad[] };
}

/** The time limit is for the whole comparison. */
export type ComparisonOptionsDocument = SimulationOptionsDocument & { variants: Variant[] };

export interface SatelliteRuns {
  satellite: { options: SimulationOptionsDocument; result: SatelliteResult };
  'satellite-sweep': { options: ComparisonOptionsDocument; result: LoadSweep };
  'satellite-terminals': { options: ComparisonOptionsDocument; result: MostTerminals };
}
