import { methodTitle } from '../src-engine/methods/registry.ts';
import { targetOf } from '../src-engine/scenario/multiplex.ts';
import type { StudyAxis } from '../src-engine/studies/axes.ts';
import { QUANTITIES, type QuantityKey } from '../src-engine/studies/quantities.ts';
import { SIMULATION, type Coordinate, type Reading, type StudyPoint } from '../src-engine/studies/result.ts';
import type { Study } from '../src-engine/studies/study.ts';
import { formatQuantity } from './format-quantity.ts';

export const sourceTitle = (method: string) => (method === SIMULATION ? 'Simulated' : methodTitle(method));

export function quantityTitle({ scenario }: Study, quantity: QuantityKey): string {
  if (quantity === 'audit') return `Real ${targetOf(scenario).measure} at the rule's capacity`;
  if ('satellite' in scenario && quantity === 'loss') return 'Real-time loss';
  return QUANTITIES[quantity].title;
}

export function coordinateText({ unit }: StudyAxis, value: Coordinate): string {
  return typeof value === 'string' || !unit ? String(value) : formatQuantity(unit, value);
}

export function readingAt(point: StudyPoint | undefined, quantity: QuantityKey, method: string): Reading | undefined {
  return point?.readings.find((reading) => reading.quantity === quantity && reading.method === method);
}

/** The rules, then simulation: those that have given this quantity at some point. */
export function sourcesOf({ settings }: Study, points: StudyPoint[], quantity: QuantityKey): string[] {
  return [...settings.methods, SIMULATION].filter((method) =>
    points.some((point) => readingAt(point, quantity, method)),
  );
}
