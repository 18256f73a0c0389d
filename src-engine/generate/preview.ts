import { isDeclined, type OrDeclined } from '../declined.ts';
import { Random } from '../numerics/random.ts';
import { clamp } from '../numerics/vectors.ts';
import { buildClasses } from '../scenario/multiplex.ts';
import type { Scenario } from '../scenario/schema.ts';
import type { Source } from '../sources/source.ts';
import { autocorrelationOf } from '../statistics/autocorrelation.ts';
import { commonUnitBits, histogram, sortedBits } from '../statistics/distribution.ts';
import { samplePath } from '../statistics/sample-path.ts';
import type { Series } from '../statistics/series.ts';
import type { TaskContext } from '../tasks.ts';
import { dispersionCurve, horizonCurves, type DispersionCurve, type HorizonCurve } from './time-scales.ts';

const SAMPLE_BINS = 30_000;
const PATH_BINS = 200;
const LAG_POINTS = 30;
/** The most packets or changes of rate in a bin, on average, which bounds the work. */
const EVENTS_A_BIN = 50;

/** What one source produces, for its editor. Rates are averages over `binSeconds`. */
export interface SourcePreview {
  meanBps: number;
  peakBps: number | null;
  binSeconds: number;
  pathBps: number[];
  marginal: { bps: number; share: number }[];
  correlation: { seconds: number; sample: number; formula: number | null }[];
  dispersion: DispersionCurve;
  bandwidth: OrDeclined<{ s: number; bps: number }[]>;
  horizons: HorizonCurve[];
  caveats: string[];
}

/** A slot; or else a fraction of the source's memory, long enough to hold a few packets. */
function binSecondsFor({ generator, memorySeconds, meanBps, packetBits = 0 }: Source): number {
  if (generator.level === 'slotted') return generator.slotSeconds;
  if (generator.level === 'packets') {
    return clamp(memorySeconds / 4, (2 * packetBits) / meanBps, (EVENTS_A_BIN * packetBits) / meanBps);
  }
  const spells = new Float64Array(255);
  generator.start(1, new Random(0), 0).fill(spells, spells.slice());
  const typical = spells.sort()[spells.length >> 1];
  if (typical === Infinity) return 1;
  return memorySeconds === Infinity ? typical / 2 : clamp(memorySeconds / 4, typical / 10, EVENTS_A_BIN * typical);
}

function correlationCurve({ workVariance, memorySeconds, burstBits }: Source, sample: Series) {
  const bin = sample.slotSeconds;
  const measured = autocorrelationOf(sample);
  const reach = memorySeconds === Infinity ? 300 : clamp((4 * memorySeconds) / bin, LAG_POINTS, 600);
  // For a fluid cut into packets the formula is only a bound.
  const variance = isDeclined(workVariance) || burstBits ? () => 0 : (bins: number) => workVariance(bins * bin);
  const oneBin = variance(1);
  const lags = Array.from({ length: LAG_POINTS + 1 }, (_, i) =>
    Math.round(i + (reach - LAG_POINTS) * (i / LAG_POINTS) ** 2),
  );
  return lags
    .filter((lag) => lag < measured.length)
    .map((lag) => ({
      seconds: lag * bin,
      sample: measured[lag],
      formula: oneBin > 0 ? (variance(lag + 1) - 2 * variance(lag) + variance(Math.abs(lag - 1))) / (2 * oneBin) : null,
    }));
}

/** About the s at which variance alone would double the mean. */
function middleSpace({ gamma, meanBps }: Source, binSeconds: number): number {
  return isDeclined(gamma) || gamma < 1e-9 * meanBps ** 2 * binSeconds ? 1 / (meanBps * binSeconds) : meanBps / gamma;
}

/** With no peak, it stops at ten times the mean. */
function bandwidthCurve({ effectiveBandwidth, meanBps, peakBps }: Source, middle: number) {
  if (isDeclined(effectiveBandwidth)) return effectiveBandwidth;
  const curve: { s: number; bps: number }[] = [];
  for (let step = -10; step <= 12; step++) {
    const s = middle * 10 ** (step / 6);
    const bps = effectiveBandwidth(s);
    if (isDeclined(peakBps) && bps > 10 * meanBps) break;
    curve.push({ s, bps });
  }
  return curve;
}

/** Of one source of the scenario's first class. */
export function previewSource({ scenario }: { scenario: Scenario }, { series }: TaskContext): SourcePreview {
  const [{ source }] = buildClasses(scenario, series);
  const { meanBps, peakBps, form, caveats = [] } = source;
  const binSeconds = binSecondsFor(source);
  const middle = middleSpace(source, binSeconds);
  const sample = form?.kind === 'recorded' ? form.series : samplePath(source, binSeconds, SAMPLE_BINS, new Random(1));
  return {
    meanBps,
    peakBps: isDeclined(peakBps) ? null : peakBps,
    binSeconds,
    pathBps: Array.from(sample.bits.subarray(0, PATH_BINS), (bits) => bits / binSeconds),
    marginal: histogram(sortedBits(sample), commonUnitBits(sample)).map(({ centre, share }) => ({
      bps: centre / binSeconds,
      share,
    })),
    correlation: correlationCurve(source, sample),
    dispersion: dispersionCurve(source, sample),
    bandwidth: bandwidthCurve(source, middle),
    horizons: horizonCurves(source, middle, binSeconds),
    caveats,
  };
}
