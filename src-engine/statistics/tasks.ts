import { Random } from '../numerics/random.ts';
import { buildMultiplex } from '../scenario/multiplex.ts';
import type { LinkScenario } from '../scenario/schema.ts';
import type { TaskContext } from '../tasks.ts';
import { characterise } from './characterise.ts';
import { studySourceGamma, type GammaStudy } from './gamma-study.ts';
import { rateBins, type RateBin } from './rate-bins.ts';
import { spanSlots, type TimeWindow } from './runs.ts';
import { summarize } from './summary.ts';
import { windowOf } from './window-of.ts';

/** About one for each pixel of a wide chart. */
const PLOTTED_BINS = 1000;

export interface SeriesInput {
  seriesId: string;
  window?: Partial<TimeWindow>;
}

export interface RateOverTime {
  /** Of the whole series. */
  spanSeconds: number;
  startEpochSeconds: number | null;
  bins: RateBin[];
}

/** A study of one class's γ, with what it takes to turn a γ into that class's E*. */
export interface ClassGammaStudy extends GammaStudy {
  className: string;
  meanBps: number;
  /** δ / B at the link's capacity, per bit; null where there is no buffer. */
  theta: number | null;
}

export const statisticsTasks = {
  summarize: ({ seriesId, window }: SeriesInput, { series }: TaskContext) =>
    summarize(windowOf(series(seriesId), window)),

  characterise: ({ seriesId, window }: SeriesInput, { series, progress }: TaskContext) =>
    characterise(windowOf(series(seriesId), window), progress),

  rateOverTime({ seriesId, window }: SeriesInput, context: TaskContext): RateOverTime {
    const series = context.series(seriesId);
    const spanSeconds = spanSlots(series) * series.slotSeconds;
    return {
      spanSeconds,
      startEpochSeconds: series.startEpochSeconds ?? null,
      bins: rateBins(series, { from: window?.from ?? 0, to: window?.to ?? spanSeconds }, PLOTTED_BINS),
    };
  },

  studyGamma(
    { scenario, className, seed }: { scenario: LinkScenario; className?: string; seed: number },
    { series }: TaskContext,
  ): ClassGammaStudy {
    const { classes, capacityBps, bufferBitsAt, target } = buildMultiplex(scenario, series);
    const { name, source } = classes.find((entry) => entry.name === className) ?? classes[0];
    const bufferBits = bufferBitsAt(capacityBps);
    return {
      ...studySourceGamma(source, new Random(seed)),
      className: name,
      meanBps: source.meanBps,
      theta: bufferBits > 0 ? -Math.log(target.probability) / bufferBits : null,
    };
  },
};
