import { z } from 'zod';
import { group, number } from '../../scenario/fields.ts';
import { checked, type Parsed, type Refuse } from '../fields.ts';
import type { Distribution } from './marginal.ts';

interface Declaration<Type extends string, Shape extends z.ZodRawShape> {
  type: Type;
  title: string;
  summary: string;
  parameters: Shape;
  check?(parameters: Parsed<Shape>, refuse: Refuse): void;
  /** What the editor starts from when the user picks this type. */
  example: z.input<z.ZodObject<Shape>>;
  /** The parameters count units of `unitBits`; the distribution is of bits. */
  create(parameters: Parsed<Shape>, unitBits: number): Distribution;
}

export function defineMarginal<const Type extends string, Shape extends z.ZodRawShape>(
  marginal: Declaration<Type, Shape>,
) {
  const { type, title, summary, example } = marginal;
  const schema = checked(group({ type: z.literal(type), ...marginal.parameters }), (parameters, refuse) =>
    marginal.check?.(parameters as Parsed<Shape>, refuse),
  ).meta({ title, description: summary, example: { type, ...example } });
  return { ...marginal, schema };
}

export const MAX_AMOUNT = 1e15;

export const amount = (title: string, description: string) =>
  number({ title, description }, { atLeast: 1e-15, atMost: MAX_AMOUNT });

export const meanField = amount('Mean', 'The average units in a slot.');
export const stdField = amount('Standard deviation', 'The spread about the mean, in units.');
export const weightField = number(
  { title: 'Weight', description: 'In proportion to its probability.' },
  { atLeast: 0, atMost: MAX_AMOUNT },
);
