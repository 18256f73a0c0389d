import type { SourcePreview } from '../../src-engine/generate/preview.ts';
import { formatTime } from '../../src-engine/scenario/format.ts';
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

export function sourceCorrelationFigure({ correlation }: SourcePreview): Figure {
  const curve = (key: 'sample' | 'formula') => correlation.map((point) => ({ x: point.seconds, y: point[key] }));
  const hasFormula = correlation.some(({ formula }) => formula !== null);
  const formula: FigureSeries = { label: 'Formula', style: 0, draw: 'path', points: curve('formula') };
  return {
    title: 'Autocorrelation',
    caption: `How alike the rate is at two times, ${hasFormula ? 'by formula (solid) and ' : ''}in a long sample.`,
    x: { label: 'Lag', quantity: 'time', min: 0 },
    y: { label: 'Correlation', quantity: 'number', max: 1 },
    series: [
      ...(hasFormula ? [formula] : []),
      { label: 'Sample', style: 1, draw: 'path', dashed: hasFormula, points: curve('sample') },
    ],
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
