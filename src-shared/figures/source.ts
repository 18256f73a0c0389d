import type { SourcePreview } from '../../src-engine/generate/preview.ts';
import { formatNumber, formatTime } from '../../src-engine/scenario/format.ts';
import type { Figure, FigureSeries, Guide } from './figure.ts';

export function samplePathFigure({ pathBps, binSeconds, meanBps }: SourcePreview): Figure {
  const points = pathBps.map((bps, bin) => ({ x: bin * binSeconds, y: bps }));
  return {
    title: 'Sample path',
    caption: `One source's rate, averaged over each ${formatTime(binSeconds)}.`,
    x: { label: 'Time', quantity: 'time', min: 0, max: pathBps.length * binSeconds },
    y: { label: 'Rate', quantity: 'rate', min: 0 },
    series: [{ label: 'Rate', style: 0, draw: 'steps', points }],
    guides: [{ axis: 'y', value: meanBps, label: 'mean' }],
  };
}

export function marginalFigure({ marginal, binSeconds }: SourcePreview): Figure {
  const points = marginal.map(({ bps, share }) => ({ x: bps, y: share }));
  return {
    title: 'Marginal',
    caption: `How often each rate occurs in a long sample, averaged over ${formatTime(binSeconds)}.`,
    x: { label: 'Rate', quantity: 'rate' },
    y: { label: 'Share of time', quantity: 'share', min: 0 },
    series: [{ label: 'Share of time', style: 0, draw: 'bars', points }],
  };
}

/** The series of a curve that is known from a sample, and perhaps by formula; and the words that say which. */
function formulaAndSample(points: SourcePreview['correlation']): { series: FigureSeries[]; how: string } {
  const curve = (key: 'sample' | 'formula') => points.map((point) => ({ x: point.seconds, y: point[key] }));
  const hasFormula = points.some(({ formula }) => formula !== null);
  const formula: FigureSeries = { label: 'Formula', style: 0, draw: 'path', points: curve('formula') };
  const sample: FigureSeries = { label: 'Sample', style: 1, draw: 'path', dashed: hasFormula, points: curve('sample') };
  return hasFormula
    ? { series: [formula, sample], how: 'by formula (solid) and in a long sample' }
    : { series: [sample], how: 'in a long sample' };
}

export function sourceCorrelationFigure({ correlation }: SourcePreview): Figure {
  const { series, how } = formulaAndSample(correlation);
  return {
    title: 'Autocorrelation',
    caption: `How alike the rate is at two times, ${how}.`,
    x: { label: 'Lag', quantity: 'time', min: 0 },
    y: { label: 'Correlation', quantity: 'number', max: 1 },
    series,
  };
}

export function sourceDispersionFigure({ dispersion: { inPackets, points } }: SourcePreview): Figure {
  const { series, how } = formulaAndSample(points);
  return {
    title: 'Index of dispersion for counts',
    caption: `The variance of the ${inPackets ? 'packets' : 'bits'} in a window over their mean, ${how}.`,
    x: { label: 'Window', quantity: 'time', log: true },
    y: { label: 'IDC', quantity: inPackets ? 'number' : 'size', log: true },
    series,
  };
}

export function horizonFigure({ horizons }: SourcePreview): Figure {
  return {
    title: 'Effective bandwidth over a finite time',
    caption: 'α(s, t) against the horizon t, with s per bit.',
    x: { label: 'Horizon', quantity: 'time', log: true },
    y: { label: 'Rate', quantity: 'rate' },
    series: horizons.map(({ s, points }, index) => ({
      label: `s = ${formatNumber(s)}`,
      style: index,
      draw: 'path',
      points: points.map(({ seconds, bps }) => ({ x: seconds, y: bps })),
    })),
  };
}

export function sourceBandwidthFigure(
  { meanBps, peakBps }: SourcePreview,
  curve: { s: number; bps: number }[],
): Figure {
  const guides: Guide[] = [{ axis: 'y', value: meanBps, label: 'mean' }];
  if (peakBps !== null && peakBps > meanBps) guides.push({ axis: 'y', value: peakBps, label: 'peak' });
  return {
    title: 'Effective bandwidth',
    caption: 'The capacity that one source needs, at s = −ln(target) / buffer: a smaller buffer is further right.',
    x: { label: 's (per bit)', quantity: 'number', log: true },
    y: { label: 'Rate', quantity: 'rate', min: 0 },
    series: [{ label: 'E†', style: 'e-dagger', draw: 'path', points: curve.map(({ s, bps }) => ({ x: s, y: bps })) }],
    guides,
  };
}
