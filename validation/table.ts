import { formatProbability } from '../src-engine/scenario/format.ts';
import type { Reading } from '../src-engine/studies/result.ts';
import type { PointWorkers } from './examples.ts';

/** A head, then rows. */
export type Cells = (string | number)[][];

/** One table of the page, which stands between `<!-- name -->` and `<!-- end -->`. */
export interface Table {
  name: string;
  by: 'analysis' | 'simulation';
  cells(workers: PointWorkers): Promise<Cells> | Cells;
}

export function withTable(page: string, { name }: Table, [head, ...rows]: Cells): string {
  const place = new RegExp(`<!-- ${name} -->\n[^]*?<!-- end -->`);
  if (!place.test(page)) throw new Error(`The page has no place for the table ${name}.`);
  const line = (cells: Cells[number]) => `| ${cells.join(' | ')} |`;
  const lines = [line(head), `${'|---'.repeat(head.length)}|`, ...rows.map(line)];
  return page.replace(place, () => `<!-- ${name} -->\n${lines.join('\n')}\n\n<!-- end -->`);
}

/** A simulated probability, with the factor or share that its 95% interval spans on its wider side. */
export function estimateText({ value, low = 0, high = 1 }: Reading, digits = 2): string {
  if (value === null) return `< ${formatProbability(high)}`;
  const text = formatProbability(value, digits);
  if (high === 1) return `≥ ${text}`;
  const factor = Math.max(high / value, value / low);
  if (factor >= 10) return `${text} (at most ${formatProbability(high)})`;
  return factor < 1.5 ? `${text} ±${Math.ceil(100 * (factor - 1))}%` : `${text} ×/÷${factor.toFixed(1)}`;
}

export function differenceText(ours: number, published: number): string {
  const percent = (100 * Math.abs(ours / published - 1)).toFixed(1);
  return `${percent === '0.0' ? '' : ours > published ? '+' : '−'}${percent}%`;
}
