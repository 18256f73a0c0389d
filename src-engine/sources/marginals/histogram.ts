import { logMeanExp, logSum } from '../../numerics/log-sum.ts';
import { GAUSS_RULE } from '../../numerics/quadrature.ts';
import { clamp, firstAtLeast, normalized, runningSums, sum } from '../../numerics/vectors.ts';
import { list } from '../fields.ts';
import { defineMarginal, weightField } from './declare.ts';
import { checkWeights, valueField } from './discrete.ts';
import type { Distribution } from './marginal.ts';

const MAX_BINS = 1000;

interface Bin {
  from: number;
  width: number;
  share: number;
}

/** ln E e^{sX} for X uniform on the bin. */
function logBinMgf(s: number, { from, width }: Bin): number {
  const x = s * width;
  return s * from + (x < 1e-3 ? x / 2 + (x * x) / 24 : x + Math.log(-Math.expm1(-x) / x));
}

/** Large exponents put all their weight just under the peak, so the top bin is halved again and again toward it. */
function quadratureRule(bins: Bin[]) {
  const panels = bins.slice(0, -1);
  let top = bins[bins.length - 1];
  for (let halving = 0; halving < 16; halving++) {
    const half = { from: top.from, width: top.width / 2, share: top.share / 2 };
    panels.push(half);
    top = { ...half, from: half.from + half.width };
  }
  panels.push(top);
  return {
    values: Float64Array.from(panels.flatMap(({ from, width }) => GAUSS_RULE.map(({ at }) => from + at * width))),
    probabilities: Float64Array.from(panels.flatMap(({ share }) => GAUSS_RULE.map(({ weight }) => share * weight))),
  };
}

function histogramDistribution(bins: Bin[]): Distribution {
  const shares = bins.map((bin) => bin.share);
  const cumulative = runningSums(shares).fill(1, -1);
  const middle = ({ from, width }: Bin) => from + width / 2;
  const partialMeans = runningSums(bins.map((bin) => bin.share * middle(bin)));
  const mean = partialMeans[bins.length - 1];
  /** The bin that holds a quantile, cut down to its part above that quantile. */
  const restOfBin = (p: number) => {
    const index = firstAtLeast(cumulative, p);
    const share = cumulative[index] - p;
    const width = bins[index].width * Math.min(1, share / bins[index].share);
    return { index, from: bins[index].from + bins[index].width - width, width, share };
  };
  return {
    mean,
    variance: sum(bins.map((bin) => bin.share * ((middle(bin) - mean) ** 2 + bin.width ** 2 / 12))),
    peak: Math.max(...bins.map(({ from, width }) => from + width)),
    mgfLimit: Infinity,
    masses: quadratureRule(bins),
    cdf: (bits) => sum(bins.map(({ from, width, share }) => share * clamp((bits - from) / width, 0, 1))),
    quantile: (p) => restOfBin(p).from,
    partialMean(p) {
      const rest = restOfBin(p);
      return partialMeans[rest.index] - rest.share * middle(rest);
    },
    logMgf: (s) =>
      logMeanExp(
        1,
        bins.map((bin) => logBinMgf(s, bin)),
        shares,
      ),
    logTailMgf(s, p) {
      const rest = restOfBin(p);
      return logSum([rest, ...bins.slice(rest.index + 1)].map((bin) => Math.log(bin.share) + logBinMgf(s, bin)));
    },
    sample: (random) => restOfBin(random.uniform()).from,
  };
}

export const histogram = defineMarginal({
  type: 'histogram',
  title: 'Histogram',
  summary: 'Bins, each with a weight that is spread evenly across it.',
  parameters: {
    edges: list(
      valueField,
      { title: 'Edges', description: "The bins' boundaries in units, rising." },
      'histogram',
      2,
      MAX_BINS + 1,
    ),
    weights: list(weightField, { title: 'Weights', description: 'One for each bin.' }, 'histogram', 1, MAX_BINS),
  },
  example: { edges: [0, 100, 200, 400], weights: [4, 5, 1] },
  check({ edges, weights }, refuse) {
    const fallen = edges.findIndex((edge, i) => i > 0 && edge <= edges[i - 1]);
    if (fallen > 0) refuse(['edges', fallen], `must be above the edge before it, ${edges[fallen - 1]}`);
    checkWeights(weights, edges.length - 1, 'bin', refuse);
  },
  create: ({ edges, weights }, unitBits) =>
    histogramDistribution(
      Array.from(normalized(weights), (share, i) => ({
        from: edges[i] * unitBits,
        width: (edges[i + 1] - edges[i]) * unitBits,
        share,
      })).filter((bin) => bin.share > 0),
    ),
});
