import { isDeclined } from '../../src-engine/declined.ts';
import { valueAt } from '../../src-engine/scenario/field-path.ts';
import { parseScenario } from '../../src-engine/scenario/parse.ts';
import type { ScenarioDocument } from '../../src-engine/scenario/schema.ts';
import type { Quantity } from '../../src-engine/scenario/units.ts';
import { fieldsOf } from '../../src-engine/studies/fields.ts';
import type { ParameterDocument, StudyDocument } from '../../src-engine/studies/schema.ts';
import { formatQuantity } from '../../src-shared/format-quantity.ts';
import { call } from '../host/index.ts';

/** How far a new range reaches each way from the present value, as a factor. */
const REACHES: Record<string, number> = {
  'link.buffer': 8,
  'link.capacity': 1.2,
  'target.overflow': 100,
  'target.loss': 100,
};
const USUAL_REACH = 1.5;
/** With fewer sources than this, one more is too coarse a step, so growth goes by rates. */
const MANY_SOURCES = 20;
const SIMULATION = { maxTime: '20 s', precision: 0.2 };

/** A first try at varying a field: each of its choices, or a range around its present value. */
export function parameterFor(document: ScenarioDocument, field: string, points: number): ParameterDocument {
  const found = fieldsOf(document).find((candidate) => candidate.field === field);
  if (!found) return { field, from: '0%', to: '50%', points };
  const { path, schema } = found;
  if (schema.enum) return { field, values: schema.enum };
  if (schema.type === 'boolean') return { field, values: [true, false] };

  const now = valueAt(parseScenario(document), path) as number | Quantity | undefined;
  const { value = 0, dimension } = typeof now === 'object' ? now : { value: now, dimension: schema.dimensions?.[0] };
  if (!value) return { field, points };
  const reach = REACHES[field] ?? USUAL_REACH;
  const ceiling = schema.range?.below ?? schema.range?.atMost ?? Infinity;
  const floor = schema.range?.above ?? schema.range?.atLeast ?? -Infinity;
  const typed = (end: number) => {
    const within = end > floor && end < ceiling ? end : (value + (end <= floor ? floor : ceiling)) / 2;
    if (dimension) return formatQuantity(dimension, within, 2);
    return schema.integer ? Math.round(within) : Number(within.toPrecision(3));
  };
  return { field, from: typed(value / reach), to: typed(value * reach), points, scale: reach > 2 ? 'log' : 'linear' };
}

export function newStudy(document: ScenarioDocument): StudyDocument {
  if ('satellite' in document) {
    return { name: 'Study', vary: [parameterFor(document, 'satellite.terminals', 7)], simulation: SIMULATION };
  }
  return {
    name: 'Study',
    vary: [parameterFor(document, 'link.buffer', 13)],
    plot: ['capacity'],
    simulation: SIMULATION,
  };
}

/** From today's traffic up to a full link, in whole per cents: finely where the exact solver can judge each step. */
export async function growthStudy(document: ScenarioDocument): Promise<StudyDocument> {
  const common = { name: 'Growth', simulation: SIMULATION };
  if ('satellite' in document)
    return { ...common, vary: [{ field: 'growth.sources', from: '0%', to: '100%', points: 11 }] };
  const { utilization, methods } = await call('analysis.answer', { document });
  const isSolved = !isDeclined(methods.exact);
  const roomPercent = Math.min(10_000, Math.max(10, 100 / utilization - 100));
  const stepPercent = Math.ceil(roomPercent / (isSolved ? 100 : 12));
  const steps = Math.ceil(roomPercent / stepPercent);
  const isMany = parseScenario(document).classes.every(({ count }) => count === 0 || count >= MANY_SOURCES);
  const field = isMany ? 'growth.sources' : 'growth.rates';
  const vary = [{ field, from: '0%', to: `${steps * stepPercent}%`, points: steps + 1 }];
  return { ...common, vary, by: isSolved ? 'analysis' : 'both' };
}
