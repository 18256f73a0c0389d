import { z } from 'zod';
import { unreachablePair } from '../../numerics/markov.ts';
import { sum } from '../../numerics/vectors.ts';
import { formatNumber } from '../../scenario/format.ts';
import { number, type About, type Range } from '../../scenario/fields.ts';
import { list, type Refuse } from '../fields.ts';

export const MAX_STATES = 1000;

/** Typed numbers are rounded: thirds to four places should pass. */
const ROW_TOLERANCE = 1e-3;

function matrix(about: About, range: Range, most: number, rowSum: number) {
  const row = z
    .array(number(about, range), { error: 'must be a row: a list of numbers' })
    .max(most, `may have at most ${most} entries`);
  return list(row, about, 'matrix', 1, most).meta({ rowSum });
}

export const generatorField = matrix(
  { title: 'Generator', description: 'Transitions a second, from each row to each column. Every row sums to 0.' },
  { atLeast: -1e15, atMost: 1e15 },
  MAX_STATES,
  0,
);

export const transitionField = (mostStates: number) =>
  matrix(
    {
      title: 'Transitions',
      description: 'The chance of moving from each row to each column in a slot. Rows sum to 1.',
    },
    { atLeast: 0, atMost: 1 },
    mostStates,
    1,
  );

function checkChain(field: string, rows: number[][], rowSum: number, refuse: Refuse): void {
  for (const [i, row] of rows.entries()) {
    if (row.length !== rows.length) {
      return refuse([field, i], `needs ${rows.length} entries, one for each state, not ${row.length}`);
    }
    const faulty = row.findIndex((entry, j) => j !== i && entry !== 0 && entry < 1e-30);
    if (faulty >= 0) return refuse([field, i, faulty], 'must be 0 or positive (from 1e-30): it is off the diagonal');
    if (Math.abs(sum(row) - rowSum) > ROW_TOLERANCE * (rowSum || Math.abs(row[i]))) {
      return refuse([field, i], `must sum to ${rowSum}, not ${formatNumber(sum(row), 6)}`);
    }
  }
  const pair = unreachablePair(rows);
  if (!pair) return;
  const [from, to] = pair.map((state) => state + 1);
  refuse(field, `is reducible: state ${from} never leads to state ${to} (counting from 1); add a transition`);
}

export const checkGenerator = (rows: number[][], refuse: Refuse) => checkChain('generator', rows, 0, refuse);
export const checkTransition = (rows: number[][], refuse: Refuse) => checkChain('transition', rows, 1, refuse);

export function checkStateCount(field: string, values: number[], states: number, refuse: Refuse): void {
  if (values.length !== states) refuse(field, `needs one for each of the ${states} states, not ${values.length}`);
}

/** What is sent in each state, which must not all be zero. */
export function checkPerState(field: string, values: number[], states: number, refuse: Refuse): void {
  checkStateCount(field, values, states, refuse);
  if (!values.some((value) => value > 0)) refuse(field, 'needs at least one above 0');
}

/** The diagonal is set from the rest of its row, so that rounding in what was typed doesn't leak probability. */
export function exactGenerator(rows: number[][]): number[][] {
  return rows.map((row, i) => row.with(i, 0 - sum(row.with(i, 0))));
}

export function exactTransition(rows: number[][]): number[][] {
  return rows.map((row) => {
    const total = sum(row);
    return row.map((entry) => entry / total);
  });
}
