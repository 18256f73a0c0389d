import { valueAt, type Path } from '../src-engine/scenario/field-path.ts';
import { isRecord, parseScenario } from '../src-engine/scenario/parse.ts';
import type { Scenario } from '../src-engine/scenario/schema.ts';
import { formatPath } from '../src-engine/scenario/validate.ts';
import { typedText } from '../src-engine/studies/axes.ts';
import { fieldsOf } from '../src-engine/studies/fields.ts';
import { runLabel, type Run } from './api/runs.ts';
import type { Figure } from './figures/figure.ts';
import { overlay } from './figures/overlay.ts';
import { presentRun } from './present-run.ts';
import { NONE, type TextTable, type TitledTable } from './tables/table.ts';

const UNCOMPARED = new Set(['$schema', 'format', 'name', 'notes']);
const SETTINGS = {
  seed: 'Seed',
  precision: 'Precision',
  maxTime: 'Time limit (s)',
  method: 'Method',
  duration: 'Duration (s)',
};
const LONGEST_CELL = 60;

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

/** For what no study can vary, such as a class's model. */
function plainLabel(scenarios: Scenario[], path: Path): string {
  if (path[0] !== 'classes') return formatPath(path);
  const name = scenarios.map(({ classes }) => classes[Number(path[1])]?.name).find(Boolean);
  return `${name}: ${formatPath(path.slice(path[2] === 'source' ? 3 : 2))}`;
}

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
      labels.get(field) ?? plainLabel(scenarios, path),
      ...documents.map((document, at) => cellText(valueAt(document, path) ?? valueAt(scenarios[at], path))),
    ]);
}

function settingDifferences(runs: Run[]): string[][] {
  const settings = runs.map((run) => (run.kind === 'study' ? run.options.simulation : run.options));
  return Object.entries(SETTINGS)
    .map(([key, title]) => [title, ...settings.map((options) => cellText(valueAt(options, [key])))])
    .filter(([, ...cells]) => !allEqual(cells));
}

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
