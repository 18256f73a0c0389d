import { z } from 'zod';
import { number, size, time, type About } from '../scenario/fields.ts';

/** Reports a fault in one field of a model or a marginal. */
export type Refuse = (field: string | (string | number)[], message: string) => void;

export type Parsed<Shape extends z.ZodRawShape> = z.output<z.ZodObject<Shape>>;

/** A list's editor. `states` ties its length to the model's matrix. */
type Widget = 'list' | 'states' | 'innovation' | 'histogram' | 'matrix';

export function list<Item extends z.ZodType>(item: Item, about: About, widget: Widget, least: number, most: number) {
  return z
    .array(item, { error: (issue) => (issue.input === undefined ? 'is missing: give a list' : 'must be a list') })
    .min(least, `needs at least ${least} ${least === 1 ? 'entry' : 'entries'}`)
    .max(most, `may have at most ${most.toLocaleString('en-US')} entries`)
    .meta({ ...about, widget });
}

export const slotField = time({ title: 'Slot', description: 'How long each value lasts: for video, one frame.' });

export const unitField = size({
  title: 'Unit',
  description: 'What 1 means in the marginal: a bit, a byte, or a cell.',
}).prefault('1 b');

export const packetField = size({ title: 'Packet', description: 'The size of every packet, headers included.' });

export const packetRate = (about: About) => number(about, { atLeast: 0, atMost: 1e12 });

/** Runs a check that involves several fields, once each is valid by itself. */
export function checked<Schema extends z.ZodType>(
  schema: Schema,
  check: (value: z.output<Schema>, refuse: Refuse) => void,
): Schema {
  return schema.superRefine(
    (value, context) =>
      check(value, (field, message) => context.addIssue({ code: 'custom', path: [field].flat(), message })),
    { when: ({ issues }) => issues.length === 0 },
  );
}
