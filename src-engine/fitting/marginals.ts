import { nelderMead } from '../numerics/nelder-mead.ts';
import { clamp, sum } from '../numerics/vectors.ts';
import { formatNumber } from '../scenario/format.ts';
import { createMarginal, type MarginalParameters } from '../sources/marginals/registry.ts';
import { commonUnitBits, countAtMost, quantilePoints, sortedBits } from '../statistics/distribution.ts';
import { momentsOf } from '../statistics/moments.ts';
import { perSeries } from '../statistics/per-series.ts';
import type { Series } from '../statistics/series.ts';
import { rounded, writeSize, writeSlot } from './written.ts';

const TAIL_SHARES = [0.4, 0.25, 0.15, 0.1, 0.05, 0.02, 0.01, 0.003, 0.001];
const LEAST_TAIL_VALUES = 20;
/** Keeps the variance finite, and not at the mercy of sizes that no trace will ever show. */
const LEAST_TAIL_INDEX = 2.5;
const SHAPE_RANGE = [0.03, 100_000] as const;
const HISTOGRAM_STEPS = 64;

/** The trace's own unit, unless it is so large that the trace is a mere row of ones and zeros. */
export function unitBitsOf(series: Series): number {
  const unit = commonUnitBits(series);
  return unit !== null && unit < momentsOf(series).peak ? unit : 1;
}

/** The fields that every model with a marginal shares. */
export function frameOf(series: Series, marginal: MarginalParameters, unitBits = unitBitsOf(series)) {
  return { slot: writeSlot(series.slotSeconds), unit: writeSize(unitBits), marginal };
}

/** A Pareto tail over the top `share` of the values, by Hill's estimator, on a gamma body that keeps two moments. */
function joinTail(series: Series, share: number): MarginalParameters[] {
  const { mean, variance } = momentsOf(series);
  const [sorted, unitBits] = [sortedBits(series), unitBitsOf(series)];
  const fromBits = sorted[Math.floor((1 - share) * sorted.length)];
  const tail = sorted.subarray(countAtMost(sorted, fromBits));
  if (fromBits === 0 || tail.length < LEAST_TAIL_VALUES) return [];
  const tailIndex = rounded(
    clamp(tail.length / sum(tail.map((bits) => Math.log(bits / fromBits))), LEAST_TAIL_INDEX, 1e5),
  );

  const hybrid = ([logShape, logMean]: number[]) => {
    const shape = clamp((mean ** 2 / variance) * Math.exp(logShape), ...SHAPE_RANGE);
    const rate = (shape * unitBits) / (mean * Math.exp((logMean * Math.sqrt(variance)) / mean));
    return { type: 'gamma-pareto' as const, shape, rate, tailFrom: rounded(fromBits / unitBits), tailIndex };
  };
  const { at, value } = nelderMead(
    (point) => {
      const model = createMarginal(hybrid(point), unitBits);
      return (model.mean - mean) ** 2 / Math.min(variance, mean ** 2) + Math.log(model.variance / variance) ** 2;
    },
    [0, 0],
    0.2,
    1e-5,
  );
  const best = hybrid(at);
  return value < 1e-6 ? [{ ...best, shape: rounded(best.shape), rate: rounded(best.rate) }] : [];
}

/**
 * Krunz and Makowski's Gamma/Pareto, or a plain gamma where that is closer. They place the join by eye; here it is the
 * one whose quantiles are nearest the trace's, and the mean and variance are those of the whole, not of the body.
 */
export const gammaParetoOf = perSeries((series): MarginalParameters => {
  const { mean, variance } = momentsOf(series);
  const [sorted, unitBits] = [sortedBits(series), unitBitsOf(series)];
  const shape = rounded(clamp(mean ** 2 / variance, ...SHAPE_RANGE));
  const plain: MarginalParameters = { type: 'gamma', shape, rate: rounded((shape * unitBits) / mean) };
  // The further out a quantile, the more it is a matter of luck: it counts for less, and the last few not at all.
  const points = quantilePoints(sorted).filter(
    ({ probability }) => probability > 0.1 && probability < 1 - 5 / sorted.length,
  );
  return [plain, ...TAIL_SHARES.flatMap((share) => joinTail(series, share))]
    .map((marginal) => {
      const { quantile } = createMarginal(marginal, unitBits);
      return {
        marginal,
        misfit: sum(points.map(({ probability: p, value }) => Math.sqrt(1 - p) * (quantile(p) - value) ** 2)),
      };
    })
    .reduce((best, next) => (next.misfit < best.misfit ? next : best)).marginal;
});

/** A gamma's shape is bounded, so it can't follow a very sparse trace, nor a very steady one. */
export function gammaParetoNotes(series: Series): string[] {
  const { variance } = createMarginal(gammaParetoOf(series), unitBitsOf(series));
  const ratio = Math.sqrt(variance / momentsOf(series).variance);
  if (Math.abs(ratio - 1) < 0.01) return [];
  return [
    `No gamma has the trace's spread: the model's standard deviation is ${formatNumber(ratio, 3)} times as large.`,
  ];
}

/** The trace's own distribution. Its bins are narrow where values crowd, and never wider than a 64th of the range. */
export function histogramOf(series: Series): MarginalParameters {
  const [sorted, unitBits] = [sortedBits(series), unitBitsOf(series)];
  const [least, range] = [sorted[0], sorted[sorted.length - 1] - sorted[0]];
  const cuts = Array.from({ length: HISTOGRAM_STEPS + 1 }, (_, step) => {
    const share = step / HISTOGRAM_STEPS;
    return [least + share * range, sorted[Math.round(share * (sorted.length - 1))]];
  });
  const tops = [...new Set(cuts.flat().sort((a, b) => a - b))];
  const [edges, weights]: number[][] = [[], []];
  tops.forEach((top, bin) => {
    const values = sorted.subarray(bin && countAtMost(sorted, tops[bin - 1]), countAtMost(sorted, top));
    if (values.length === 0) return;
    // A bin spreads its weight evenly, so it is centred on its values' mean; an atom, such as silence, becomes a sliver.
    const mean = sum(values) / values.length;
    const reach = Math.max(Math.min(mean - values[0], top - mean), 1e-5 * (top || range));
    const from = Math.max(0, rounded((mean - reach) / unitBits));
    if (edges.length === 0 || from > edges[edges.length - 1]) {
      if (edges.push(from) > 1) weights.push(0);
    }
    edges.push(Math.max(rounded((mean + reach) / unitBits), edges[edges.length - 1] * (1 + 1e-9)));
    weights.push(values.length);
  });
  return { type: 'histogram', edges, weights };
}
