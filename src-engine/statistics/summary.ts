import { isDeclined, type OrDeclined } from '../declined.ts';
import { formatNumber } from '../scenario/format.ts';
import { autocorrelationOf } from './autocorrelation.ts';
import { cautionsOn, longSlotWarnings } from './cautions.ts';
import { periodOf } from './correlation-laws.ts';
import { estimateGamma, unsettledReason } from './gamma.ts';
import { HURST_AGREEMENT, HURST_TITLES, hurstOf } from './hurst/hurst.ts';
import { momentsOf } from './moments.ts';
import { isShort, sliceSeries } from './runs.ts';
import type { Series } from './series.ts';
import { busyHourOf } from './stationarity.ts';

/** A short pattern shows well enough in this many slots. */
const PATTERN_SLOTS = 2 ** 15;

interface Range {
  low: number;
  high: number;
}

/** What `headroom trace --json` prints, in bits and seconds. A number that would mislead is null, with a warning. */
export interface TraceSummary {
  count: number;
  slot: number;
  totalBits: number;
  meanRate: number;
  peakRate: number;
  stdRate: number;
  lag1: number | null;
  /** In bits²/s. */
  gamma: number | null;
  /** At 95%. */
  gammaInterval: Range | null;
  gammaWindow: number | null;
  hurst: {
    whittle: number | null;
    whittleInterval: Range | null;
    varianceTime: number | null;
    rescaledRange: number | null;
  };
  /** From and to are seconds from the start. */
  busyHour: { from: number; to: number; meanRate: number } | null;
  packets?: number;
  warnings: string[];
}

const hurstOrNull = (fit: OrDeclined<{ hurst: number }>) => (isDeclined(fit) ? null : fit.hurst);

function correlationWarnings(series: Series): string[] {
  if (isShort(series)) return [];
  if (momentsOf(series).variance === 0) return ['The trace is constant, so it has no correlation and no H.'];
  const warnings = estimateGamma(series).settled ? [] : [`${unsettledReason(series)}.`];
  const period = periodOf(autocorrelationOf(sliceSeries(series, { from: 0, to: PATTERN_SLOTS * series.slotSeconds })));
  if (period) {
    warnings.push(
      `The trace has a pattern that repeats every ${period} slots, as a video's group of pictures does: it distorts the lag-1 correlation and Whittle's H, and no fitted model has it.`,
    );
  }
  const values: number[] = [];
  for (const name of Object.keys(HURST_TITLES) as (keyof typeof HURST_TITLES)[]) {
    const fit = hurstOf(series)[name];
    if (isDeclined(fit)) warnings.push(`The ${HURST_TITLES[name]} estimate of H is withheld: ${fit.notApplicable}.`);
    else values.push(fit.hurst);
  }
  const [least, most] = [Math.min(...values), Math.max(...values)];
  if (most - least > 1.5 * HURST_AGREEMENT) {
    const range = `${formatNumber(least, 2)} to ${formatNumber(most, 2)}`;
    warnings.push(`The estimates of H run from ${range}: no single H describes this traffic at every time scale.`);
  } else if (most > 0.65 && estimateGamma(series).settled) {
    warnings.push(
      'γ settles, so the correlations die out: an H above ½ here reflects short memory, not long-range dependence.',
    );
  }
  return warnings;
}

export function summarize(series: Series): TraceSummary {
  const { slotSeconds, bits, packets } = series;
  const { total, mean, peak, variance, lag1 } = momentsOf(series);
  const estimate = estimateGamma(series);
  const settled = estimate.settled && !isShort(series) ? estimate : null;
  const { whittle, varianceTime, rescaledRange } = hurstOf(series);
  const busyHour = busyHourOf(series);
  return {
    count: bits.length,
    slot: slotSeconds,
    totalBits: total,
    meanRate: mean / slotSeconds,
    peakRate: peak / slotSeconds,
    stdRate: Math.sqrt(variance) / slotSeconds,
    lag1,
    gamma: settled && settled.gamma,
    gammaInterval: settled && { low: settled.low, high: settled.high },
    gammaWindow: settled && settled.windowSeconds,
    hurst: {
      whittle: hurstOrNull(whittle),
      whittleInterval: isDeclined(whittle) ? null : { low: whittle.low, high: whittle.high },
      varianceTime: hurstOrNull(varianceTime),
      rescaledRange: hurstOrNull(rescaledRange),
    },
    busyHour: busyHour && { from: busyHour.from, to: busyHour.to, meanRate: busyHour.meanBps },
    ...(packets !== undefined && { packets }),
    warnings: [
      ...cautionsOn(series).map((clause) => `The trace ${clause}.`),
      ...longSlotWarnings(series),
      ...correlationWarnings(series),
    ],
  };
}
