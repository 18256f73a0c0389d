import gammaln from '@stdlib/math-base-special-gammaln';
import { decline, type OrDeclined } from '../../declined.ts';
import { fitLine } from '../../numerics/line-fit.ts';
import { runsOf } from '../runs.ts';
import type { Series } from '../series.ts';

const SHORTEST_BLOCK = 8;
const LEAST_BLOCKS = 8;

interface RescaledRangeFit {
  hurst: number;
  /** The mean R/S of blocks of each length, beside that of independent slots. */
  points: { slots: number; measured: number; independent: number }[];
}

/** E[R/S] for a block of independent normal values (Anis and Lloyd, 1976). */
export function expectedRescaledRange(slots: number): number {
  let sum = 0;
  for (let i = 1; i < slots; i++) sum += Math.sqrt((slots - i) / i);
  return (Math.exp(gammaln((slots - 1) / 2) - gammaln(slots / 2)) / Math.sqrt(Math.PI)) * sum;
}

/** Null for a block that doesn't vary. */
function rescaledRange(bits: Float64Array, from: number, slots: number): number | null {
  let shift = 0;
  for (let i = from; i < from + slots; i++) shift += bits[i] - bits[from];
  shift /= slots;
  let [walk, low, high, squares] = [0, 0, 0, 0];
  for (let i = from; i < from + slots; i++) {
    const deviation = bits[i] - bits[from] - shift;
    squares += deviation * deviation;
    walk += deviation;
    if (walk < low) low = walk;
    if (walk > high) high = walk;
  }
  return squares > 0 ? (high - low) / Math.sqrt(squares / slots) : null;
}

/** H from how much faster R/S grows than it would for independent slots, which takes out the bias of short blocks. */
export function rescaledRangeHurst(series: Series): OrDeclined<RescaledRangeFit> {
  const runs = runsOf(series);
  const points: RescaledRangeFit['points'] = [];
  for (let slots = SHORTEST_BLOCK; slots * LEAST_BLOCKS <= series.bits.length; slots *= 2) {
    let [sum, blocks] = [0, 0];
    for (const { from, to } of runs) {
      for (let start = from; start + slots <= to; start += slots) {
        const ratio = rescaledRange(series.bits, start, slots);
        if (ratio === null) continue;
        sum += ratio;
        blocks++;
      }
    }
    if (blocks >= LEAST_BLOCKS)
      points.push({ slots, measured: sum / blocks, independent: expectedRescaledRange(slots) });
  }
  if (points.length < 3) return decline('too few blocks of it vary');
  const { slope } = fitLine(
    points.map((point) => ({ x: Math.log(point.slots), y: Math.log(point.measured / point.independent) })),
  );
  return { hurst: 0.5 + slope, points };
}
