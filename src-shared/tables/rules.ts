import type { Analysis } from '../../src-engine/analysis/result.ts';
import { ruleRows } from './analysis.ts';
import type { TextTable } from './table.ts';

type Column = 'capacity' | 'admitted' | 'buffer' | 'estimate' | 'audit';

/** A row for each rule that applies: its name, the figures that `headings` names, and its verdict. */
export function rulesTable(analysis: Analysis, headings: Partial<Record<Column, string>>): TextTable {
  const columns = Object.keys(headings) as Column[];
  return {
    head: ['Rule', ...Object.values(headings), 'Verdict'],
    rows: ruleRows(analysis).flatMap(({ title, figures }) =>
      figures ? [[title, ...columns.map((column) => figures[column]), figures.verdict ?? 'not audited']] : [],
    ),
  };
}
