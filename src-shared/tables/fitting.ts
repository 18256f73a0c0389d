import type { ValidatedFit } from '../../src-engine/fitting/fit.ts';
import { WORST_FACTOR, type QueueCheck, type Verdict } from '../../src-engine/fitting/queue-check.ts';
import { modelTitle, type Ranking } from '../../src-engine/fitting/rank.ts';
import { formatNumber, formatPercent, formatRate } from '../../src-engine/scenario/format.ts';
import { fixed, NONE, type TextTable } from './table.ts';

const VERDICT_TITLES: Record<Verdict, string> = {
  close: 'Close',
  optimistic: 'Optimistic',
  pessimistic: 'Pessimistic',
};

export const RANKING_HELP =
  "“Off by” is the typical factor between a model's loss and the trace's. Each load shows the model's loss over the " +
  "trace's, at ten buffers: under 1 is optimistic. Close is typically within a factor of 2 at every load. Rarer losses " +
  'than these are an extrapolation.';

const formatRatio = (ratio: number) =>
  ratio <= 1 / WORST_FACTOR ? `<${formatNumber(1 / WORST_FACTOR)}` : formatNumber(ratio, 2);

const formatRange = ({ leastRatio, mostRatio }: QueueCheck['loads'][number]) =>
  [...new Set([leastRatio, mostRatio].map(formatRatio))].join(' to ');

/** A row for each of `fits`, in their order. */
export function rankingTable({ fits, lossCurves }: Pick<Ranking, 'fits' | 'lossCurves'>): TextTable {
  return {
    head: ['Model', 'Queue', 'Off by', ...lossCurves.map(({ load }) => `${formatPercent(load, 2)} load`)],
    rows: fits.map(({ model, queue }) => [
      modelTitle(model),
      queue ? VERDICT_TITLES[queue.verdict] : 'Not checked',
      queue ? formatNumber(queue.errorFactor, 2) : NONE,
      ...lossCurves.map((_, index) => (queue ? formatRange(queue.loads[index]) : NONE)),
    ]),
  };
}

export function goodnessTable(trace: Ranking['trace'], fits: ValidatedFit[]): TextTable {
  const moments = ({ meanRate, stdRate, lag1 }: Pick<typeof trace, 'meanRate' | 'stdRate' | 'lag1'>) => [
    formatRate(meanRate),
    formatRate(stdRate),
    fixed(lag1),
  ];
  return {
    head: ['Simulated', 'Mean', 'Deviation', 'Lag 1', 'K-S distance', 'Correlation error'],
    rows: [
      ['The trace', ...moments(trace), '', ''],
      ...fits.flatMap(({ model, goodness }) =>
        goodness
          ? [
              [
                modelTitle(model),
                ...moments(goodness),
                fixed(goodness.distributionDistance, 3),
                fixed(goodness.autocorrelationError, 3),
              ],
            ]
          : [],
      ),
    ],
  };
}

export const describeDeclined = ({ model, notApplicable }: Ranking['declined'][number]): string =>
  `${modelTitle(model)} can't be fitted to this trace: ${notApplicable}.`;
