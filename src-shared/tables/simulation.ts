import { methodTitle } from '../../src-engine/methods/registry.ts';
import { formatPercent, formatProbability, formatRate, formatTime } from '../../src-engine/scenario/format.ts';
import type { Delay, Estimate, SimulationResult } from '../../src-engine/simulation/result.ts';
import { formatEstimate, formatInterval, isVague } from './estimate.ts';
import { MEASURE_TITLES, type MeasureRow } from './measures.ts';
import { NONE, orNone, type TextTable } from './table.ts';

function probabilityRow(title: string, help: string, estimate: Estimate): MeasureRow {
  return { title, help, value: formatEstimate(estimate), interval: formatInterval(estimate) };
}

function formatMeanDelay({ mean, meanInterval }: Delay): string {
  const isBound = mean && meanInterval && isVague(mean, meanInterval.high);
  return isBound ? `< ${formatTime(meanInterval.high, 2)}` : orNone(mean, formatTime);
}

function horizonRows({ horizon, target }: SimulationResult): MeasureRow[] {
  if (!horizon) return [];
  const title = `${MEASURE_TITLES[target.measure]}, short runs`;
  const help = `Over runs of ${formatTime(horizon.shorterSeconds)} rather than ${formatTime(horizon.seconds)}: long-range dependent traffic does worse the longer it runs.`;
  return [probabilityRow(title, help, horizon.shorter)];
}

export function measureRows(result: SimulationResult): MeasureRow[] {
  const { overflow, loss, frameError, utilization, utilizationInterval, delay } = result;
  return [
    probabilityRow('Overflow', 'The share of time that an unlimited queue holds more than the buffer.', overflow),
    probabilityRow('Loss', 'The share of offered bits that the buffer drops.', loss),
    ...horizonRows(result),
    ...(frameError ? [probabilityRow('Frame errors', 'The share of frames that lose any bit.', frameError)] : []),
    {
      title: 'Utilization',
      help: 'The share of the capacity that carries traffic.',
      value: formatPercent(utilization),
      interval: formatInterval({ value: utilization, ...utilizationInterval }, (end, digits = 4) =>
        formatPercent(end, digits),
      ),
    },
    {
      title: 'Mean delay',
      help: 'The average wait of a bit in an unlimited queue.',
      value: formatMeanDelay(delay),
      interval: delay.meanInterval ? formatInterval({ value: delay.mean, ...delay.meanInterval }, formatTime) : '',
    },
    {
      title: '99% delay',
      help: 'One bit in a hundred waits longer than this.',
      value: orNone(delay.p99, formatTime),
      interval: '',
    },
  ];
}

const DELAY_HEAD = ['Mean delay', 'Median', '90%', '99%', '99.9%'];
const delayCells = (delay: Delay) => [
  formatMeanDelay(delay),
  ...[delay.p50, delay.p90, delay.p99, delay.p999].map((seconds) => orNone(seconds, formatTime)),
];

export function classTable({ classes }: SimulationResult): TextTable {
  return {
    head: ['Class', 'Loss', 'Frame errors', 'Utilization', ...DELAY_HEAD],
    rows: classes.map(({ name, loss, frameError, utilization, delay }) => [
      name,
      formatEstimate(loss),
      frameError ? formatEstimate(frameError) : NONE,
      formatPercent(utilization),
      ...delayCells(delay),
    ]),
  };
}

/** The delay at the link's own capacity, and at each rule's. */
export function delayTable(result: SimulationResult): TextTable {
  const queues = Object.entries(result.alongside).map(([key, queue]) => ({ title: methodTitle(key), queue }));
  return {
    head: ['Capacity by', 'Capacity', ...DELAY_HEAD],
    rows: [{ title: 'This link', queue: result }, ...queues].map(({ title, queue }) => [
      title,
      formatRate(queue.capacity, 3, 'up'),
      ...delayCells(queue.delay),
    ]),
  };
}

const VERDICT_WORDS = { safe: 'meets', unsafe: 'misses', undecided: 'may or may not meet' };
const METHOD_WORDS = { plain: 'plain simulation', rare: 'rare-event simulation', replay: 'a replay of the trace' };

export function describeStop(result: SimulationResult): string {
  const { capacity, target, verdict, method, converged } = result;
  const goal = `${target.measure} ≤ ${formatProbability(target.probability, 3)}`;
  const caution = converged ? '' : ' The run stopped short of the precision asked for.';
  return `${formatRate(capacity)} ${VERDICT_WORDS[verdict]} the target of ${goal}, by ${METHOD_WORDS[method]}.${caution}`;
}
