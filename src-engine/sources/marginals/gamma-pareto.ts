import { number } from '../../scenario/fields.ts';
import { amount, defineMarginal } from './declare.ts';
import { gammaCdf, gammaDistribution, gammaFields } from './gamma.ts';

export const gammaPareto = defineMarginal({
  type: 'gamma-pareto',
  title: 'Gamma/Pareto',
  summary: 'A gamma body with a power-law tail, joined so that the distribution function is continuous.',
  parameters: {
    ...gammaFields,
    tailFrom: amount('Tail from', 'Where the Pareto tail takes over, in units.'),
    tailIndex: number(
      { title: 'Tail index', description: 'The power of the tail: smaller is heavier; up to 2, no finite variance.' },
      { above: 1, atMost: 1e6 },
    ),
  },
  example: { shape: 19.78, rate: 0.0341, tailFrom: 650, tailIndex: 10.7 },
  create({ shape, rate, tailFrom, tailIndex }, unitBits) {
    const scaleBits = unitBits / rate;
    const body = gammaDistribution(shape, scaleBits);
    const fromBits = tailFrom * unitBits;
    const bodyShare = body.cdf(fromBits);
    const tailShare = Math.max(1 - bodyShare, Number.MIN_VALUE);
    const tailMoment = (order: number) =>
      tailIndex > order ? (tailShare * fromBits ** order * tailIndex) / (tailIndex - order) : Infinity;
    const mean = body.mean * gammaCdf(shape + 1, tailFrom * rate) + tailMoment(1);
    const square = body.mean * (shape + 1) * scaleBits * gammaCdf(shape + 2, tailFrom * rate) + tailMoment(2);
    const quantile = (p: number) =>
      p < bodyShare ? body.quantile(p) : fromBits * (tailShare / (1 - p)) ** (1 / tailIndex);
    return {
      mean,
      variance: square - mean ** 2,
      peak: Infinity,
      mgfLimit: 0,
      cdf: (bits) => (bits <= fromBits ? body.cdf(bits) : 1 - tailShare * (fromBits / bits) ** tailIndex),
      quantile,
      partialMean: (p) =>
        p < bodyShare ? body.partialMean(p) : mean - tailMoment(1) * ((1 - p) / tailShare) ** (1 - 1 / tailIndex),
      logMgf: (s) => (s > 0 ? Infinity : 0),
      logTailMgf: (s, p) => (s > 0 ? Infinity : Math.log1p(-p)),
      sample: (random) => quantile(random.uniform()),
    };
  },
});
