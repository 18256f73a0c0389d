import type { Verdict } from '../../src-engine/simulation/result.ts';
import type { Figure } from '../../src-shared/figures/figure.ts';
import { isProseColumn, type TextTable } from '../../src-shared/tables/table.ts';

/** A report as plain text and data, before it is laid out as PDF or HTML. No string in it is markup. */
export interface Report {
  title: string;
  /** When, and by which version. */
  imprint: string;
  /** Each starts a page. */
  chapters: Chapter[];
}

export interface Chapter {
  title: string;
  blocks: Block[];
}

export type Block =
  | { type: 'heading' | 'subheading' | 'paragraph' | 'small' | 'code'; text: string }
  | { type: 'finding'; text: string }
  | { type: 'list'; items: string[] }
  | { type: 'facts'; rows: [name: string, value: string][] }
  | ({ type: 'table'; highlight?: number } & TextTable)
  | { type: 'figure'; figure: Figure };

export const VERDICT_TEXT: Record<Verdict, string> = { safe: '✓ Safe', unsafe: '✗ Unsafe', undecided: '? Undecided' };

export function verdictIn(cell: string): Verdict | undefined {
  return (Object.keys(VERDICT_TEXT) as Verdict[]).find((verdict) => VERDICT_TEXT[verdict] === cell);
}

/** Names and prose are set left, and figures right. */
export function isWordColumn(table: TextTable, column: number): boolean {
  return column === 0 || isProseColumn(table, column);
}

export const COLOURS = {
  text: '#161b26',
  muted: '#586174',
  line: '#d9dee6',
  accent: '#1f56b8',
  wash: '#eef3fc',
  code: '#f4f5f8',
  safe: '#0b6b45',
  unsafe: '#b3261e',
  undecided: '#7d5000',
};

export const FIGURE_SIZE = { width: 700, height: 284 };
