import type { Region, RegionOptions } from '../../src-engine/analysis/region.ts';
import type { ScenarioDocument } from '../../src-engine/scenario/schema.ts';

export interface RegionApi {
  'region.boundaries'(input: { document: ScenarioDocument } & RegionOptions): Region;
}
