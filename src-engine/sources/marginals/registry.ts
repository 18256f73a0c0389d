import { z } from 'zod';
import { slotField, unitField } from '../fields.ts';
import * as catalogue from './catalogue.ts';
import type { Distribution } from './marginal.ts';

export const marginals = Object.values(catalogue);
type Schema = (typeof marginals)[number]['schema'];

export const marginalSchema = z
  .discriminatedUnion('type', marginals.map(({ schema }) => schema) as [Schema, ...Schema[]], {
    error: `needs a known type: one of ${marginals.map(({ type }) => type).join(', ')}`,
  })
  .meta({ title: 'Marginal', description: 'The distribution of the units in one slot.', widget: 'marginal' });

export type MarginalParameters = z.output<typeof marginalSchema>;

/** The parameters of every model that draws its slots from a marginal. */
export const frameFields = { slot: slotField, unit: unitField, marginal: marginalSchema };

export function createMarginal(parameters: MarginalParameters, unitBits: number): Distribution {
  const marginal = marginals.find(({ type }) => type === parameters.type);
  if (!marginal) throw new Error(`No marginal is called ${parameters.type}.`);
  // The union has already matched these parameters to this type.
  return marginal.create(parameters as never, unitBits);
}
