import { z } from 'zod';
import { choice, group, quantity, time } from './fields.ts';

/** How to read a trace file where it doesn't say: the same for a scenario's source, the CLI's flags and the app. */
export const traceOptionFields = {
  slot: time({ title: 'Slot', description: 'The time that each value covers.' }).optional(),
  unit: quantity(['size', 'rate'], {
    title: 'Unit',
    description: 'What a value of 1 means: a size such as B, or a rate such as Mb/s.',
  }).optional(),
  column: z
    .union([z.number(), z.string()], { error: "must be a column's name, or its number counting from 1" })
    .meta({ title: 'Column', description: 'By name, or by number counting from 1.' })
    .optional(),
  kind: choice(['amounts', 'rates', 'counter', 'gaps', 'packets'], {
    title: 'Kind',
    description: 'What the values are.',
  }).optional(),
};

export const traceOptionsSchema = group(traceOptionFields);
export type TraceOptionsDocument = z.input<typeof traceOptionsSchema>;
export type TraceOptions = z.output<typeof traceOptionsSchema>;
