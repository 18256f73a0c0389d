import stringify from 'json-stringify-pretty-compact';
import { isRecord } from '../../../src-engine/scenario/parse.ts';
import type { ScenarioDocument } from '../../../src-engine/scenario/schema.ts';
import { runLabel, type Run } from '../../../src-shared/api/runs.ts';
import { presentRun } from '../../../src-shared/present-run.ts';
import { APP_VERSION } from '../../paths.ts';
import type { Block } from '../document.ts';
import { currentRun, isCurrent, type Subject } from '../subject.ts';

/** Without the notes, which change no figure and are printed with the traffic. */
function listing(document: ScenarioDocument): Block {
  return { type: 'code', text: stringify({ ...document, notes: undefined }, { maxLength: 104 }) };
}

function runSection(run: Run, subject: Subject): Block[] {
  const { sentences, tables, figures } = presentRun(run);
  const cautions = [
    !isCurrent(run, subject) && 'This run is of an earlier form of the scenario, which is listed at the end.',
    run.status !== 'done' && `This run was ${run.status}: these are its figures up to then.`,
    run.notes,
  ];
  // The current simulation's curve is already drawn beside the rules'.
  const isCharted = run === currentRun(subject, 'simulation');
  return [
    { type: 'heading', text: runLabel(run) },
    ...[sentences.join(' '), ...cautions].flatMap((text): Block[] => (text ? [{ type: 'paragraph', text }] : [])),
    ...tables.flatMap(({ title, head, rows }): Block[] => [
      ...(tables.length > 1 ? [{ type: 'subheading', text: title } as const] : []),
      { type: 'table', head, rows },
    ]),
    ...figures
      .filter(({ x }) => !isCharted || x.quantity !== 'size')
      .map((figure): Block => ({ type: 'figure', figure })),
  ];
}

/** A section for each run, oldest first, but for those that the first page already sets out. */
export function runSections(subject: Subject): Block[] {
  const merged: (Run | undefined)[] = [currentRun(subject, 'audit'), currentRun(subject, 'analysis')];
  return subject.runs.toReversed().flatMap((run) => (merged.includes(run) ? [] : runSection(run, subject)));
}

export function warningsOf(subject: Subject): string[] {
  const general = [
    ...(subject.link?.analysis.warnings ?? []),
    ...subject.traces.flatMap((trace) => trace?.warnings.map((warning) => `${trace.name}: ${warning}`) ?? []),
  ];
  const ofRuns = subject.runs.flatMap((run) =>
    presentRun(run).warnings.flatMap((warning) => (general.includes(warning) ? [] : `${runLabel(run)}: ${warning}`)),
  );
  return [...new Set([...general, ...ofRuns])];
}

function describeOptions(options: unknown): string {
  if (!isRecord(options)) return '';
  const settings = Object.entries(options).map(([key, value]) => {
    const text =
      typeof value === 'object' ? stringify(value, { maxLength: Infinity }).replaceAll('"', '') : String(value);
    return `${key} ${text}${typeof value === 'number' && /^(maxTime|duration)$/.test(key) ? ' s' : ''}`;
  });
  return settings.length ? `: ${settings.join(', ')}` : '';
}

export function repeating(subject: Subject): Block[] {
  const runs = subject.runs.toReversed();
  const rows = runs.map((run): [string, string] => [
    runLabel(run),
    `${new Date(run.createdEpochMs).toISOString().slice(0, 10)}, Headroom ${run.appVersion}${describeOptions(run.options)}`,
  ]);
  const traces = subject.traces.some(Boolean)
    ? ' A trace goes by the name it was imported under; its length and mean above identify it.'
    : '';
  return [
    { type: 'heading', text: 'How to repeat this' },
    { type: 'facts', rows: [['This report', `Headroom ${APP_VERSION}`], ...rows] },
    {
      type: 'paragraph',
      text: `The same scenario, seed and version give the same figures, unless a time limit cut a run short.${traces}`,
    },
    { type: 'subheading', text: 'The scenario' },
    listing(subject.document),
    ...runs.flatMap((run): Block[] =>
      isCurrent(run, subject)
        ? []
        : [{ type: 'subheading', text: `The scenario of ${runLabel(run)}` }, listing(run.document)],
    ),
  ];
}
