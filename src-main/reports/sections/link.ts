import type { Analysis } from '../../../src-engine/analysis/result.ts';
import {
  formatCount,
  formatProbability,
  formatRate,
  formatSize,
  formatTime,
} from '../../../src-engine/scenario/format.ts';
import { parseLinkScenario } from '../../../src-engine/scenario/parse.ts';
import { lossFigure, utilizationFigure } from '../../../src-shared/figures/link.ts';
import { describeLink, ruleRows } from '../../../src-shared/tables/analysis.ts';
import { describeStop } from '../../../src-shared/tables/simulation.ts';
import { describeStanding } from '../../../src-shared/tables/standing.ts';
import { VERDICT_TEXT, type Block } from '../document.ts';
import { currentSimulation, type Subject } from '../subject.ts';

type Link = NonNullable<Subject['link']>;

const DEFINITIONS = {
  overflow: 'Overflow is the share of time that an unlimited queue holds more than the buffer.',
  loss: 'Loss is the share of offered bits that the buffer drops.',
};

function question({ document }: Subject, { target, link: { capacity } }: Analysis): string {
  const { link, classes, target: limits } = parseLinkScenario(document);
  const traffic = new Intl.ListFormat('en').format(classes.map(({ count, name }) => `${formatCount(count)} × ${name}`));
  const buffer = (link.buffer.dimension === 'time' ? formatTime : formatSize)(link.buffer.value);
  const delay = limits.delay === undefined ? '' : ` and a delay limit of ${formatTime(limits.delay)}`;
  return (
    `How much capacity keeps ${target.measure} within ${formatProbability(target.probability, 3)} for ${traffic}, ` +
    `with a buffer of ${buffer}${delay}? And on ${formatRate(capacity)}, how many sources fit, and how big a buffer do they need?`
  );
}

function rulesTable(analysis: Analysis): Block[] {
  const { link, target, admittedClass, recommended } = analysis;
  const shown = ruleRows(analysis).flatMap(({ key, title, figures }) =>
    figures && /\d/.test(figures.capacity + figures.admitted + figures.buffer) ? [{ key, title, ...figures }] : [],
  );
  const bases = new Set(shown.map(({ auditBasis }) => auditBasis.split(':')[0]).filter(Boolean));
  const basis = !bases.has('simulated')
    ? 'exact'
    : 'simulated, and a verdict is given only where the whole 95% interval lies on one side of the target';
  return [
    {
      type: 'table',
      head: ['Rule', 'Capacity', 'Sources', 'Buffer', `Real ${target.measure}`, 'Verdict'],
      rows: shown.map((row) => [
        row.title,
        row.capacity,
        row.admitted,
        row.buffer,
        row.audit,
        row.verdict ? VERDICT_TEXT[row.verdict] : 'not audited',
      ]),
      highlight: shown.findIndex(({ key }) => key === recommended?.method),
    },
    {
      type: 'small',
      text:
        `Capacity is what each rule asks for. Sources (of ${admittedClass}) and buffer are what it allows on ${formatRate(link.capacity)}; ` +
        `a dash means that it has no answer there.` +
        (bases.size ? ` Real ${target.measure} is what happens at the rule's own capacity: it is ${basis}.` : ''),
    },
  ];
}

/** The first page: the question, the recommendation and the rules' verdicts. */
export function linkAnswer(subject: Subject, { analysis }: Link): Block[] {
  const simulation = currentSimulation(subject);
  const standing = describeStanding(analysis)?.text ?? (simulation && describeStop(simulation));
  return [
    { type: 'heading', text: 'The question' },
    { type: 'paragraph', text: question(subject, analysis) },
    { type: 'heading', text: 'Recommendation' },
    { type: 'finding', text: analysis.recommendation },
    { type: 'paragraph', text: [standing, describeLink(analysis)].filter(Boolean).join(' ') },
    ...(analysis.warnings.length
      ? [{ type: 'paragraph', text: 'Read it with the warnings at the end of this study.' } as const]
      : []),
    { type: 'heading', text: 'The rules, audited' },
    ...rulesTable(analysis),
    ...ruleRows(analysis).flatMap(({ title, front, figures, notes }): Block[] =>
      front && !figures ? [{ type: 'small', text: `${title} gives no figure. ${notes[0]}` }] : [],
    ),
  ];
}

export function linkCharts(subject: Subject, { analysis, curves }: Link): Block[] {
  const measures =
    analysis.target.measure === 'loss' ? (['loss', 'overflow'] as const) : (['overflow', 'loss'] as const);
  const figures = [
    ...measures.map((measure) => lossFigure(measure, analysis, curves, currentSimulation(subject))),
    utilizationFigure(analysis, curves),
  ].filter(({ series }) => series.length > 0);
  return [
    { type: 'heading', text: 'What the buffer buys' },
    ...figures.map((figure): Block => ({ type: 'figure', figure })),
  ];
}

export function linkAssumptions({ analysis }: Link): Block[] {
  const general = 'The sources are stationary and independent, and share one first-come, first-served buffer.';
  const rules = ruleRows(analysis).map(({ title, summary, notes }): [string, string] => [
    title,
    notes.length ? `${summary}\nHere: ${notes.join(' ')}` : summary,
  ]);
  return [
    {
      type: 'paragraph',
      text: `${general} ${DEFINITIONS[analysis.target.measure]} Capacities and buffers are rounded up.`,
    },
    { type: 'subheading', text: 'What each rule assumes' },
    { type: 'facts', rows: rules },
  ];
}
