import type { Ranking } from '../../src-engine/fitting/rank.ts';
import type { ScenarioDocument } from '../../src-engine/scenario/schema.ts';
import type { Characterisation } from '../../src-engine/statistics/characterise.ts';
import type { TraceSummary } from '../../src-engine/statistics/summary.ts';
import type { ClassGammaStudy, RateOverTime, SeriesInput } from '../../src-engine/statistics/tasks.ts';

export interface MeasurementApi {
  'measure.summary'(input: SeriesInput): TraceSummary;
  /** Null where there is nothing to plot. */
  'measure.characterise'(input: SeriesInput): Characterisation | null;
  'measure.rate'(input: SeriesInput): RateOverTime;
  /** Of the first class, unless one is named. */
  'measure.gamma'(input: { document: ScenarioDocument; className?: string; seed: number }): ClassGammaStudy;
  /** Every model that can be fitted, unless some are named. */
  'measure.fit'(input: SeriesInput & { models?: string[]; seed?: number }): Ranking;
}
