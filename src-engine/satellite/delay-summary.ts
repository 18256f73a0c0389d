import { runningSums } from '../numerics/vectors.ts';
import { RatioTally } from '../simulation/interval.ts';
import { CurveTally } from '../simulation/summary/curve-tally.ts';
import { UNKNOWN_DELAY } from '../simulation/summary/delay.ts';
import type { Replication } from './replication.ts';
import { QUANTILES, type DataDelay } from './result.ts';
import type { Satellite } from './schema.ts';
import { waitOfBin } from './wait-bins.ts';

const BINS_A_POINT = 4;
const LEAST_CELLS_PAST_A_QUANTILE = 10;

export const NO_DELAY: DataDelay = { ...UNKNOWN_DELAY, quantileIntervals: {} };

/** The delay of data cells over all replications: their wait at the terminal, then up to the satellite and down. */
export class DelaySummary {
  private readonly waitFrames = new RatioTally();
  /** The share of cells in each bin or a later one. */
  private readonly beyond = new CurveTally();
  private cells = 0;

  add({ dataSent, waitFrames, waitHistogram }: Replication): void {
    this.cells += dataSent;
    this.waitFrames.add(waitFrames, dataSent);
    const reached = waitHistogram.subarray(0, waitHistogram.findLastIndex((cells) => cells > 0) + 1);
    this.beyond.add(runningSums(reached.toReversed()).reverse(), dataSent);
  }

  describe({ frame, roundTrip }: Satellite, confidence: number): DataDelay {
    if (this.cells === 0) return NO_DELAY;
    const seconds = (waitFrames: number) => roundTrip + waitFrames * frame;
    const survivor = this.beyond.points.map((tally) => tally.probability(confidence));
    const quantile = (share: number, side: 'value' | 'low' | 'high') => {
      const curve = survivor.map((estimate) => estimate[side] ?? 0);
      return seconds(waitOfBin(crossing(curve, 1 - share)));
    };
    const { value, low, high } = this.waitFrames.interval(confidence);
    const hasInterval = Number.isFinite(high);
    const delay: DataDelay = {
      ...NO_DELAY,
      mean: seconds(value),
      ...(hasInterval && { meanInterval: { low: seconds(low), high: seconds(high) } }),
      quantileIntervals: {},
      survivor: survivor
        .map((estimate, bin) => ({ seconds: seconds(waitOfBin(bin)), ...estimate }))
        .filter((_, bin) => bin % BINS_A_POINT === 0),
    };
    for (const [key, share] of Object.entries(QUANTILES) as [keyof typeof QUANTILES, number][]) {
      if (this.cells * (1 - share) < LEAST_CELLS_PAST_A_QUANTILE) continue;
      delay[key] = quantile(share, 'value');
      if (hasInterval) delay.quantileIntervals[key] = { low: quantile(share, 'low'), high: quantile(share, 'high') };
    }
    return delay;
  }
}

/** The fractional index at which a curve, zero past its end, last falls to `level`. */
function crossing(curve: number[], level: number): number {
  const index = curve.findLastIndex((share) => share > level);
  return index < 0 ? 0 : index + (curve[index] - level) / (curve[index] - (curve[index + 1] ?? 0));
}
