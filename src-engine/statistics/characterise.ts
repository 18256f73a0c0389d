import { isDeclined } from '../declined.ts';
import { sum } from '../numerics/vectors.ts';
import type { ProgressListener } from '../tasks.ts';
import { autocorrelationBands, autocorrelationOf } from './autocorrelation.ts';
import { compareLaws, lagsWithMemory, periodOf } from './correlation-laws.ts';
import { dispersionOfCounts, dispersionOfIntervals, empiricalBandwidth } from './dispersion.ts';
import { studyGamma } from './gamma-study.ts';
import { hurstOf } from './hurst/hurst.ts';
import { fgnSpectrum } from './hurst/whittle.ts';
import { momentsOf } from './moments.ts';
import { periodogramOf } from './periodogram.ts';
import type { Series } from './series.ts';
import { rateShapeOf } from './shape.ts';
import { varianceTimeCurve } from './windows.ts';

const LEAST_SLOTS = 32;
const FIRST_LAGS = 48;
const LAGS_PER_BAND_WIDTH = 8;
const SPECTRUM_BANDS_PER_E_FOLD = 8;

function correlationOf(series: Series) {
  const autocorrelation = autocorrelationOf(series);
  const fitted = lagsWithMemory(autocorrelation);
  return {
    /** Averaged over bands of the longer lags, and over the period where there is one. */
    bands: autocorrelationBands(fitted, LAGS_PER_BAND_WIDTH),
    firstLags: Array.from(autocorrelation.subarray(1, FIRST_LAGS + 1)),
    periodSlots: periodOf(autocorrelation),
    laws: fitted.length > 2 ? compareLaws(autocorrelation) : [],
  };
}

/** The periodogram over the series' variance in a few dozen bands, beside Whittle's fit to it where there is one. */
function spectrumOf(series: Series) {
  const periodogram = periodogramOf(series);
  const { variance } = momentsOf(series);
  const { whittle } = hurstOf(series);
  const shape = (frequency: number) => (isDeclined(whittle) ? 1 : fgnSpectrum(frequency, whittle.hurst));
  const mean = (ordinates: typeof periodogram, value: (frequency: number, power: number) => number) =>
    sum(ordinates.map(({ frequency, power, count }) => count * value(frequency, power))) /
    sum(ordinates.map(({ count }) => count));
  const scale = mean(periodogram, (frequency, power) => power / shape(frequency));
  const bands = Map.groupBy(periodogram, ({ frequency }) =>
    Math.floor(SPECTRUM_BANDS_PER_E_FOLD * Math.log(frequency)),
  );
  return [...bands.values()].map((band) => ({
    periodSeconds: (2 * Math.PI * series.slotSeconds) / mean(band, (frequency) => frequency),
    measured: mean(band, (_, power) => power) / variance,
    fitted: isDeclined(whittle) ? null : (scale * mean(band, shape)) / variance,
  }));
}

/** Everything that is plotted about a series. Null for one that is constant, or has under 32 slots. */
export function characterise(series: Series, progress: ProgressListener) {
  const { slotSeconds, bits, packets, packetGapSeconds } = series;
  const { total, mean, variance } = momentsOf(series);
  if (variance === 0 || bits.length < LEAST_SLOTS) return null;
  const step = <Result>(fraction: number, message: string, measure: (series: Series) => Result) => {
    progress(fraction, message);
    return measure(series);
  };
  // Powers of ten around the s at which a single slot's bursts begin to count.
  const spaces = [1e-3, 1e-2, 0.1, 1].map((share) => share / 10 ** Math.round(Math.log10(variance) / 2));
  const packetBits = packets ? total / packets : null;
  return {
    slotSeconds,
    meanBps: mean / slotSeconds,
    shape: step(0, 'Sorting the rates', rateShapeOf),
    correlation: step(0.2, 'Measuring the autocorrelation', correlationOf),
    gamma: step(0.4, 'Estimating γ', studyGamma),
    hurst: step(0.6, 'Estimating H', hurstOf),
    spectrum: spectrumOf(series),
    varianceTime: varianceTimeCurve(series),
    /** In packets of the mean size where the file listed packets, and else in bits. */
    idc: { packetBits, points: dispersionOfCounts(series, packetBits ?? 1) },
    idi: packetGapSeconds?.length ? dispersionOfIntervals(packetGapSeconds) : [],
    bandwidth: {
      spaces,
      rows: step(0.85, 'Measuring the effective bandwidth', () => empiricalBandwidth(series, spaces)),
    },
  };
}

export type Characterisation = NonNullable<ReturnType<typeof characterise>>;
