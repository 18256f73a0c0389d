import type { DataDelay, SatelliteResult } from '../../src-engine/satellite/result.ts';
import {
  counted,
  formatCount,
  formatNumber,
  formatPercent,
  formatProbability,
  formatTime,
} from '../../src-engine/scenario/format.ts';
import type { Estimate, Interval } from '../../src-engine/simulation/result.ts';
import { formatEstimate, formatInterval } from './estimate.ts';
import type { MeasureRow } from './measures.ts';
import { NONE, orNone, type TextTable } from './table.ts';

const NO_STEADY_VALUE = 'no steady value';
const AGAINST = { safe: 'within', unsafe: 'over', undecided: 'not yet told apart from' };

/** Three digits, since the schedulers' losses are often large and close together. */
export function formatLoss(loss: Estimate | null): string {
  if (loss === null) return NONE;
  return loss.value ? formatProbability(loss.value, loss.value < 0.01 ? 2 : 3) : formatEstimate(loss);
}

const lossInterval = (loss: Estimate) => formatInterval(loss, (end, digits = 3) => formatProbability(end, digits));

export function formatMeanDelay({ delay, overloaded }: SatelliteResult): string {
  return overloaded ? NO_STEADY_VALUE : orNone(delay?.mean, formatTime);
}

function lossRow(title: string, help: string, loss: Estimate | null): MeasureRow[] {
  if (loss === null) return [];
  return [{ title, help, value: formatLoss(loss), interval: lossInterval(loss) }];
}

function shareRow(title: string, help: string, share: Estimate): MeasureRow {
  const interval = formatInterval(share, formatPercent);
  const isBound = share.value === null && share.high > 0;
  const bound = share.high < 1 ? `< ${formatPercent(share.high)}` : NONE;
  return { title, help, value: isBound ? bound : formatPercent(share.value ?? 0), interval };
}

function delayRow(title: string, help: string, seconds: number | null, interval?: Interval): MeasureRow {
  const range = interval
    ? formatInterval({ value: seconds, ...interval }, (end, digits = 4) => formatTime(end, digits))
    : '';
  return { title, help, value: orNone(seconds, formatTime), interval: range };
}

function delayRows(delay: DataDelay | null, overloaded: boolean): MeasureRow[] {
  if (delay === null) return [];
  const help = "From a data cell's arrival at its terminal to its delivery on the ground.";
  const mean = delayRow('Mean data delay', help, delay.mean, delay.meanInterval);
  if (overloaded) return [{ ...mean, value: NO_STEADY_VALUE }];
  const { p50, p90, p99, p999 } = delay.quantileIntervals;
  return [
    mean,
    delayRow('Median delay', 'Half the data cells take longer.', delay.p50, p50),
    delayRow('90% delay', 'One data cell in ten takes longer.', delay.p90, p90),
    delayRow('99% delay', 'One data cell in a hundred takes longer.', delay.p99, p99),
    delayRow('99.9% delay', 'One data cell in a thousand takes longer.', delay.p999, p999),
  ];
}

export function satelliteRows(result: SatelliteResult): MeasureRow[] {
  const { slots, utilization, utilizationInterval } = result;
  const overhead = { value: slots.overhead, low: slots.overhead, high: slots.overhead };
  return [
    ...lossRow('Real-time loss', 'The share of real-time cells that get no slot.', result.loss),
    ...delayRows(result.delay, result.overloaded),
    shareRow('Utilization', 'The share of slots that carry a cell.', { value: utilization, ...utilizationInterval }),
    shareRow('Requested slots', 'Slots that were asked for, and carry a cell.', slots.requested),
    shareRow('Free slots', 'Slots that were handed out unasked, and carry a cell.', slots.free),
    shareRow('Wasted slots', 'Slots that go empty, whether assigned or not.', slots.wasted),
    ...(slots.overhead > 0 ? [shareRow('Request overhead', 'Slots taken by the requests.', overhead)] : []),
    ...lossRow('Request collisions', 'The share of requests that meet another in their slot.', result.collisions),
  ];
}

export function satelliteClassTable({ classes }: SatelliteResult): TextTable {
  return {
    head: ['Class', 'Kind', 'Load', 'Loss', '95% interval', 'Cells lost', 'Lost a second'],
    rows: classes.map(({ name, kind, load, loss, cellsLost, cellsLostPerSecond }) => [
      name,
      kind,
      formatPercent(load),
      formatLoss(loss),
      loss ? lossInterval(loss) : NONE,
      orNone(cellsLost, formatCount),
      orNone(cellsLostPerSecond?.value, formatNumber),
    ]),
  };
}

function describeLoss({ loss, target, verdicts }: SatelliteResult): string[] {
  if (loss === null || verdicts.loss === null) return [];
  const against = AGAINST[verdicts.loss];
  const amount = loss.value === null ? `below ${formatProbability(loss.high)}` : formatLoss(loss);
  return [`real-time loss is ${amount}, ${against} the target of ${formatProbability(target.loss, 3)}`];
}

function describeDelay({ delay, overloaded, target, verdicts }: SatelliteResult): string[] {
  if (overloaded) return ['the data delay has no steady value'];
  if (delay?.mean == null) return [];
  const against = AGAINST[verdicts.delay ?? 'undecided'];
  const limit = target.delay === null ? '' : `, ${against} the limit of ${formatTime(target.delay)}`;
  return [`data takes ${formatTime(delay.mean)} on average${limit}`];
}

/** The answer in one sentence. */
export function describeSatellite(result: SatelliteResult): string {
  const findings = [...describeLoss(result), ...describeDelay(result)].join('; ') || 'no cell was seen';
  return `With ${counted(result.terminals, 'terminal')} (${formatPercent(result.load)} load), ${findings}.`;
}

export function describeEffort({ replications, simulatedSeconds, seed, converged, overloaded, loss }: SatelliteResult) {
  const nothingToMeasure = loss ? loss.value === null : overloaded;
  const caution = converged || nothingToMeasure ? '' : ' The run stopped short of the precision asked for.';
  return `${formatTime(simulatedSeconds)} of traffic in ${counted(replications, 'replication')}, seed ${seed}.${caution}`;
}
