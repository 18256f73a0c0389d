import { formatPath } from '../../../src-engine/scenario/validate.ts';
import { fromText, type FieldSchema, type Form, type Path } from '../../form/form.ts';

export type Cell = number | string;

/** What the sources' declarations add to a field's schema. */
export interface ListSchema extends FieldSchema {
  minItems?: number;
  maxItems?: number;
  /** What each row of a matrix adds up to. */
  rowSum?: number;
  /** What a marginal of this type starts from. */
  example?: unknown;
}

export function listAt<Item = Cell>(form: Form, path: Path): Item[] {
  const value = form.get(path);
  return Array.isArray(value) ? value : [];
}

/** The rows of cells copied from a spreadsheet or a script; nothing for a single value, which pastes as usual. */
export function pastedRows(event: ClipboardEvent): Cell[][] | undefined {
  const lines = (event.clipboardData?.getData('text') ?? '').replace(/[[\]]/g, '').split(/[\r\n]+/);
  const rows = lines
    // A space parts cells only before a number, so "64 kb/s" stays whole; a comma only before a space, for "0,5".
    .map((line) => line.split(line.includes('\t') ? '\t' : /;|,\s|,$|\s+(?=[-+−.\d])/))
    .map((cells) => cells.flatMap((cell) => fromText(cell.trim()) ?? []))
    .filter((cells) => cells.length > 0);
  if (rows.flat().length < 2) return undefined;
  event.preventDefault();
  return rows;
}

/** The first fault at or under any of `paths`, led by where it is. `place` words a list of indices counted from 1. */
export function listProblem(form: Form, paths: Path[], place: (indices: number[]) => string): string | undefined {
  for (const name of paths.map(formatPath)) {
    const problem = form.problems.find(({ path }) => path === name || path.startsWith(`${name}[`));
    if (!problem) continue;
    const rest = problem.path.slice(name.length);
    const indices = [...rest.matchAll(/\d+/g)].map(([index]) => Number(index) + 1);
    const { message } = problem;
    if (indices.length === 0) return message[0].toUpperCase() + message.slice(1);
    return `${[place(indices), ...(rest.match(/[a-z]+$/i) ?? [])].join(', ')}: ${message}`;
  }
  return undefined;
}
