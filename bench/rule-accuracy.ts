// Prints the table in docs/which-rule.md: each rule's capacity over the exact one.
import { analysisTasks } from '../src-engine/analysis/tasks.ts';
import { isDeclined } from '../src-engine/declined.ts';
import { methodTitle } from '../src-engine/methods/registry.ts';
import { formatRate } from '../src-engine/scenario/format.ts';
import { parseLinkScenario } from '../src-engine/scenario/parse.ts';
import { noSeries } from '../src-engine/tasks.ts';

const RULES = ['peak', 'gaussian', 'chernoff', 'e-star', 'e-dagger', 'cde', 'many-sources'];

const onOff = (count: number, peak: string, meanOn: string, meanOff: string) => ({
  count,
  source: { model: 'on-off', peak, meanOn, meanOff },
});
const voice = (count: number) => onOff(count, '64 kb/s', '352 ms', '650 ms');
const bursts = (count: number) => onOff(count, '10 Mb/s', '100 ms', '9.9 s');

const CASES: [traffic: string, classes: object[], buffer: string, measure: string][] = [
  ['10 voice', [voice(10)], '100 kb', 'overflow'],
  ['10 voice', [voice(10)], '1 Mb', 'overflow'],
  ['100 voice', [voice(100)], '10 kb', 'overflow'],
  ['100 voice', [voice(100)], '100 kb', 'overflow'],
  ['100 voice', [voice(100)], '1 Mb', 'overflow'],
  ['100 voice', [voice(100)], '10 Mb', 'overflow'],
  ['1,000 voice', [voice(1000)], '100 kb', 'overflow'],
  ['1,000 voice', [voice(1000)], '1 Mb', 'overflow'],
  ['1,000 voice', [voice(1000)], '1 Mb', 'loss'],
  ['1 bursty', [bursts(1)], '20 Mb', 'overflow'],
  ['50 bursty', [bursts(50)], '100 kb', 'overflow'],
  ['50 bursty', [bursts(50)], '20 Mb', 'overflow'],
  ['20 voice + 3 bursty', [voice(20), bursts(3)], '5 Mb', 'overflow'],
];

const row = (cells: string[]) => console.log(`| ${cells.join(' | ')} |`);
const head = ['Traffic', 'Buffer', 'Target', 'Exact', ...RULES.map(methodTitle)];
row(head);
row(head.map(() => '---'));
for (const [traffic, classes, buffer, measure] of CASES) {
  const scenario = parseLinkScenario({ link: { capacity: 1, buffer }, target: { [measure]: 1e-6 }, classes });
  const context = { series: noSeries, progress() {} };
  const { methods, recommended } = analysisTasks.analyze({ scenario, options: { effort: 'full' } }, context);
  const exactBps = recommended?.capacity ?? NaN;
  const ratios = RULES.map((key) => {
    const result = methods[key];
    if (isDeclined(result) || result.capacity === null) return '—';
    const ratio = (result.capacity / exactBps).toFixed(3);
    return result.audit?.verdict === 'unsafe' ? `**${ratio}**` : ratio;
  });
  row([traffic, buffer, measure, formatRate(exactBps), ...ratios]);
}
