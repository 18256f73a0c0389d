import { isDeclined } from '../../src-engine/declined.ts';
import { formatCount, formatNumber, formatPercent, formatRate, formatTime } from '../../src-engine/scenario/format.ts';
import type { Characterisation } from '../../src-engine/statistics/characterise.ts';
import { CORRELATION_LAWS, type LawFit } from '../../src-engine/statistics/correlation-laws.ts';
import type { GammaStudy } from '../../src-engine/statistics/gamma-study.ts';
import type { TraceSummary } from '../../src-engine/statistics/summary.ts';
import { fixed, NONE, type TextTable } from './table.ts';

const GAMMA_UNITS = ['b²/s', '(kb)²/s', '(Mb)²/s', '(Gb)²/s'].map((name, power) => ({ name, size: 1e6 ** power }));

/** The unit in which a γ, given in bits²/s, reads best. */
export const gammaUnit = (gamma: number) => GAMMA_UNITS.findLast(({ size }) => gamma >= size / 100) ?? GAMMA_UNITS[0];

function formatGamma(gamma: number, { name, size } = gammaUnit(gamma)): string {
  return `${formatNumber(gamma / size)} ${name}`;
}

/** A trace's headline numbers, each with a few words on what it is. */
export function summaryFacts(summary: TraceSummary): { title: string; value: string; help: string }[] {
  const { count, slot, meanRate, peakRate, stdRate, lag1, gamma, hurst } = summary;
  const estimates = [hurst.whittle, hurst.varianceTime, hurst.rescaledRange].filter((value) => value !== null);
  const range = [...new Set([Math.min(...estimates), Math.max(...estimates)].map((value) => fixed(value)))];
  const ofMean = (bps: number, say: (ratio: number) => string) => (meanRate > 0 ? say(bps / meanRate) : 'No traffic');
  return [
    { title: 'Length', value: formatTime(count * slot), help: `${formatCount(count)} slots of ${formatTime(slot)}` },
    { title: 'Mean rate', value: formatRate(meanRate), help: 'Over the measured slots' },
    {
      title: 'Peak rate',
      value: formatRate(peakRate),
      help: ofMean(peakRate, (ratio) => `${formatNumber(ratio, 2)} times the mean`),
    },
    {
      title: 'Deviation',
      value: formatRate(stdRate),
      help: ofMean(stdRate, (ratio) => `${formatPercent(ratio, 2)} of the mean`),
    },
    { title: 'Lag-1 correlation', value: fixed(lag1), help: 'From slot to slot' },
    {
      title: 'Burstiness γ',
      value: gamma === null ? 'Not settled' : formatGamma(gamma),
      help: 'Variance gained a second',
    },
    { title: 'Hurst H', value: estimates.length ? range.join(' to ') : NONE, help: 'Long memory if above ½' },
  ];
}

export function describeGamma({ estimate, settledAfterSeconds, unsettledReason, modelGamma }: GammaStudy): string {
  const { gamma, low, high, windowSeconds } = estimate;
  if (estimate.settled && gamma === 0 && !modelGamma) return 'γ is zero: the rate never varies.';
  const unit = gammaUnit(gamma);
  const measured =
    settledAfterSeconds === null
      ? `${unsettledReason}.`
      : `γ settles after ${formatTime(settledAfterSeconds, 2)} of observation, and ends at ${formatGamma(gamma, unit)} ` +
        `(95% interval ${formatNumber(low / unit.size)} to ${formatNumber(high / unit.size)}) with a window of ${formatTime(windowSeconds, 2)}.`;
  if (modelGamma === undefined) return measured;
  if (isDeclined(modelGamma))
    return `The model ${modelGamma.notApplicable}. ${unsettledReason ? `On a simulated run, ${measured}` : 'A run of this length hides that.'}`;
  const outcome = unsettledReason
    ? 'A meter would not settle on it within the simulated run.'
    : `On a simulated run, ${measured}`;
  return `The model's true γ is ${formatGamma(modelGamma, unit)}. ${outcome}`;
}

export function lawsTable(laws: LawFit[]): TextTable {
  return {
    head: ['Correlation law', 'β', 'RMS error'],
    rows: laws.map(({ law, beta, error }) => [CORRELATION_LAWS[law].title, formatNumber(beta), fixed(error, 3)]),
  };
}

export function hurstTable({
  hurst: { whittle, varianceTime, rescaledRange },
  slotSeconds,
}: Characterisation): TextTable {
  const row = <Fit extends { hurst: number }>(
    title: string,
    fit: Fit | { notApplicable: string },
    basis: (fit: Fit) => string,
  ) => (isDeclined(fit) ? [title, NONE, 'Withheld'] : [title, fixed(fit.hurst, 3), basis(fit)]);
  const time = (slots: number) => formatTime(slots * slotSeconds);
  return {
    head: ['Estimator', 'H', 'Basis'],
    rows: [
      row(
        'Whittle',
        whittle,
        ({ low, high }) =>
          `95% interval ${fixed(low, 3)} to ${fixed(high, 3)}, if the trace is fractional Gaussian noise`,
      ),
      row(
        'Variance-time',
        varianceTime,
        ({ fromSlots, toSlots }) => `Windows of ${time(fromSlots)} to ${time(toSlots)}`,
      ),
      row('R/S', rescaledRange, () => 'Corrected for short blocks; errs toward ½'),
    ],
  };
}
