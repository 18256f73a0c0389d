import { valueAt, type Path } from '../src-engine/scenario/field-path.ts';
import { isRecord, parseScenario } from '../src-engine/scenario/parse.ts';
import { formatPath } from '../src-engine/scenario/validate.ts';
import { typedText } from '../src-engine/studies/axes.ts';
import { fieldsOf } from '../src-engine/studies/fields.ts';
import type { Run } from './api/runs.ts';
import type { Axis, Figure } from './figures/figure.ts';
import { presentRun } from './present-run.ts';
import { NONE } from './tables/estimate.ts';
import type { TextTable } from './tables/simulation.ts';
import type { TitledTable } from './tables/study.ts';

const UNCOMPARED = new Set(['$schema', 'format', 'name', 'notes']);
const SETTINGS = {
  seed: 'Seed',
  precision: 'Precision',
  maxTime: 'Time limit (s)',
  method: 'Method',
  duration: 'Duration (s)',
};
const LONGEST_CELL = 60;
const PATTERNS = ['Solid', 'Dashed', 'Dotted', 'Dash and dot', 'Long dashes'];

/** The paths of a scenario's values. A quantity, and a list of numbers, count as one. */
function leavesOf(value: unknown, path: Path = []): Path[] {
  if (Array.isArray(value) && value.some(isRecord)) return value.flatMap((item, at) => leavesOf(item, [...path, at]));
  if (!isRecord(value) || 'dimension' in value) return [path];
  return Object.entries(value).flatMap(([key, item]) => (UNCOMPARED.has(key) ? [] : leavesOf(item, [...path, key])));
}

function cellText(value: unknown): string {
  const text = value === undefined ? NONE : typedText(value);
  return text.length > LONGEST_CELL ? `${text.slice(0, LONGEST_CELL)}…` : text;
}

const allEqual = (values: unknown[]) => new Set(values.map((value) => JSON.stringify(value))).size === 1;

/** A row for each field in which the documents differ by more than spelling: its name, then each one's value as typed. */
export function scenarioDifferences(documents: Run['document'][]): string[][] {
  const scenarios = documents.map((document) => parseScenario(document));
  const labels = new Map(
    documents
      .toReversed()
      .flatMap(fieldsOf)
      .map(({ field, label }) => [field, label]),
  );
  const paths = new Map(scenarios.flatMap((scenario) => leavesOf(scenario)).map((path) => [formatPath(path), path]));
  return [...paths]
    .filter(([, path]) => !allEqual(scenarios.map((scenario) => valueAt(scenario, path))))
    .map(([field, path]) => [
      labels.get(field) ?? field,
      ...documents.map((document, at) => cellText(valueAt(document, path) ?? valueAt(scenarios[at], path))),
    ]);
}

function settingDifferences(runs: Run[]): string[][] {
  const settings = runs.map((run) => (run.kind === 'study' ? run.options.simulation : run.options));
  return Object.entries(SETTINGS)
    .map(([key, title]) => [title, ...settings.map((options) => cellText(valueAt(options, [key])))])
    .filter(([, ...cells]) => !allEqual(cells));
}

function spanning(axes: Axis[]): Axis {
  const widest = (end: 'min' | 'max') =>
    axes.every((axis) => axis[end] !== undefined) ? Math[end](...axes.map((axis) => axis[end] ?? 0)) : undefined;
  return { ...axes[0], log: axes.some(({ log }) => log), min: widest('min'), max: widest('max') };
}

function overlay(labelled: { label: string; figure: Figure }[]): Figure {
  const figures = labelled.map(({ figure }) => figure);
  const [first] = figures;
  if (first.z) return { ...first, title: `${first.title} (${labelled[0].label})` };
  const isOneChart = allEqual(figures.map(({ title }) => title));
  const names = labelled.map(({ label, figure }) => (isOneChart ? label : `${label} · ${figure.title}`));
  const curves = figures.map(({ series }) => series.filter(({ draw }) => draw !== 'band'));
  // Where a run has several curves, each keeps its colour, and the runs are told apart by their lines.
  const byPattern = curves.some(({ length }) => length > 1) && curves.length <= PATTERNS.length;
  const series = curves.flatMap((own, at) =>
    own.map((one) => ({
      ...one,
      label: own.length > 1 ? `${names[at]} · ${one.label}` : names[at],
      dashed: byPattern ? at : one.dashed,
    })),
  );
  const guides = figures.flatMap((figure) => figure.guides ?? []);
  const key = byPattern && names.length > 1 ? `${names.map((name, at) => `${PATTERNS[at]}: ${name}`).join('. ')}.` : '';
  return {
    title: isOneChart ? first.title : first.y.label,
    caption: `${allEqual(figures.map(({ caption }) => caption)) ? first.caption : ''} ${key}`.trim(),
    x: spanning(figures.map(({ x }) => x)),
    y: spanning(figures.map(({ y }) => y)),
    series: byPattern ? series : series.map((one, style) => ({ ...one, style })),
    guides: [...new Map(guides.map((guide) => [`${guide.axis}${guide.value}`, guide])).values()],
  };
}

export const runLabel = ({ id, name }: Pick<Run, 'id' | 'name'>) => `#${id} ${name}`;

export interface Comparison {
  differences: TextTable;
  figures: Figure[];
  tables: TitledTable[];
}

/** Any runs together: charts with the same axes are overlaid, and tables with the same columns are joined. */
export function compareRuns(runs: Run[]): Comparison {
  const shown = runs.map((run) => ({ label: runLabel(run), ...presentRun(run) }));
  const figures = shown.flatMap(({ label, figures }) => figures.map((figure) => ({ label, figure })));
  const tables = shown.flatMap(({ label, tables }) => tables.map((table) => ({ label, table })));
  // A heat map can't be overlaid, so each keeps a chart of its own.
  const axesOf = ({ x, y, z }: Figure, at: number) =>
    z ? at : JSON.stringify([x.label, x.quantity, x.names, y.label]);
  const rows = [...scenarioDifferences(runs.map(({ document }) => document)), ...settingDifferences(runs)];
  return {
    differences: { head: ['What differs', ...shown.map(({ label }) => label)], rows },
    figures: [...Map.groupBy(figures, ({ figure }, at) => axesOf(figure, at)).values()].map(overlay),
    tables: [...Map.groupBy(tables, ({ table }) => [table.title, ...table.head].join('\n')).values()].map((alike) => ({
      title: alike[0].table.title,
      head: ['Run', ...alike[0].table.head],
      rows: alike.flatMap(({ label, table }) => table.rows.map((row) => [label, ...row])),
    })),
  };
}
