import { nelderMead } from '../numerics/nelder-mead.ts';
import { skewKept, varianceKept } from '../sources/markov/two-state.ts';
import { momentsOf } from '../statistics/moments.ts';
import type { Series } from '../statistics/series.ts';
import { varianceMisfit } from './variance-misfit.ts';

/** A rate, in bits a slot, whose correlation decays exponentially. */
interface Modulation {
  variance: number;
  thirdCumulant: number;
  memorySlots: number;
}

/**
 * The rate of a two-state chain (or a sum of them) behind a series of slot totals, from its variance-time curve and its
 * skewness. With `packetBits`, that rate drives Poisson packets, whose own noise is taken out.
 */
export function fitModulation(series: Series, packetBits = 0): Modulation {
  const { mean, variance, thirdCumulant, lag1 } = momentsOf(series);
  const noise = packetBits * mean;
  // The variance of one slot is held, so only the memory is free.
  const modulated = variance - noise;
  const misfit = ([logMemory]: number[]) => {
    const x = Math.exp(-logMemory);
    if (x > 10 || x * series.bits.length < 4) return Infinity;
    return varianceMisfit(
      series,
      (slots) => noise * slots + (modulated * slots ** 2 * varianceKept(slots * x)) / varianceKept(x),
      0.5,
    );
  };
  const start = Math.min(series.bits.length / 8, 1 / Math.max(1e-6, 1 - ((lag1 ?? 0) * variance) / modulated));
  const memorySlots = Math.exp(nelderMead(misfit, [Math.log(Math.max(1, start))]).at[0]);
  return {
    variance: modulated / varianceKept(1 / memorySlots),
    thirdCumulant: (thirdCumulant - packetBits * (noise + 3 * modulated)) / skewKept(1 / memorySlots),
    memorySlots,
  };
}
