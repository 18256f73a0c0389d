import { formatPercent } from '../scenario/format.ts';
import { liftByCutting } from '../sources/gaussian/source.ts';
import { momentsOf } from '../statistics/moments.ts';
import type { Series } from '../statistics/series.ts';
import { writeRate, writeSlot } from './written.ts';

/** The fields that Gaussian models share, and a note where cutting their negative rates adds 1% or more to the mean. */
export function gaussianOf(series: Series) {
  const { slotSeconds } = series;
  const { mean, variance } = momentsOf(series);
  const added = liftByCutting(mean, Math.sqrt(variance)) / mean;
  const note = `Simulation cuts this model's negative rates to zero, which adds ${formatPercent(added, 2)} to its mean.`;
  return {
    fields: {
      slot: writeSlot(slotSeconds),
      mean: writeRate(mean / slotSeconds),
      std: writeRate(Math.sqrt(variance) / slotSeconds),
    },
    notes: added < 0.01 ? [] : [note],
  };
}
