import { z } from 'zod';
import { satelliteSchema } from '../satellite/schema.ts';
import { sourceSchema } from '../sources/registry.ts';
import { defaultClassName } from './class-index.ts';
import { choice, group, integer, number, quantity, rate, size, text, time } from './fields.ts';

export const SCENARIO_FORMAT = 1;
export const DEFAULT_CELL_BITS = 424;
export const MAX_CLASSES = 50;
export const MAX_COUNT = 1_000_000;

const linkSchema = group({
  capacity: rate({ title: 'Capacity', description: 'The rate at which the link drains its buffer.' }),
  buffer: quantity(
    ['size', 'time'],
    { title: 'Buffer', description: 'A size, or a time: that long at whichever capacity is under test.' },
    { atLeast: 0 },
  ),
  cell: size({ title: 'Cell', description: 'The size meant by "cells" in any quantity; 53 B unless set.' }).optional(),
});

const probability = { atLeast: 1e-300, below: 1 };

const targetSchema = group({
  overflow: number(
    { title: 'Overflow', description: 'The share of time that an unlimited queue holds more than the buffer.' },
    probability,
  ).optional(),
  loss: number(
    { title: 'Loss', description: 'The share of offered bits that the finite buffer drops.' },
    probability,
  ).optional(),
  delay: time({ title: 'Delay limit', description: 'Only the buffer that drains within this time counts.' }).optional(),
}).refine(({ overflow, loss }) => (overflow === undefined) !== (loss === undefined), {
  error: 'needs exactly one of overflow and loss, such as { "overflow": 1e-6 }',
});

const classShape = {
  name: text({ title: 'Name', description: 'What this traffic is called in answers and charts.' }).optional(),
  count: integer(
    { title: 'Sources', description: 'How many independent sources of this kind.' },
    { atLeast: 0, atMost: MAX_COUNT },
  ).prefault(1),
  source: sourceSchema,
  phase: choice(['aligned', 'random'], {
    title: 'Frame phase',
    description: 'Whether slotted sources start their slots together, or each at its own random offset.',
  }).prefault('aligned'),
  emission: choice(['even', 'burst'], {
    title: 'Emission',
    description: "Whether a slot's work is spread evenly through the slot, or sent at its start.",
  }).prefault('even'),
};

function classList<Class extends z.ZodType<{ name?: string; count: number }>>(schema: Class) {
  return z
    .array(schema, { error: 'must be a list of traffic classes' })
    .min(1, 'needs at least one class of traffic')
    .max(MAX_CLASSES, `may hold at most ${MAX_CLASSES} classes`)
    .refine((classes) => classes.length === 0 || classes.some(({ count }) => count > 0), 'needs at least one source')
    .transform((classes) => classes.map((entry, index) => ({ ...entry, name: entry.name || defaultClassName(index) })));
}

const header = {
  $schema: z.string().optional(),
  format: z.literal(SCENARIO_FORMAT, { error: `must be ${SCENARIO_FORMAT}` }).prefault(SCENARIO_FORMAT),
  name: text({ title: 'Name', description: 'What this scenario is called.' }).prefault('Untitled'),
  notes: text({ title: 'Notes', description: 'Anything worth keeping with the scenario.' }, 10_000).optional(),
  target: targetSchema,
};

export const linkScenarioSchema = group({ ...header, link: linkSchema, classes: classList(group(classShape)) });

const kind = choice(['real-time', 'data'], {
  title: 'Kind',
  description: 'Real-time cells are lost when refused a slot; data cells queue.',
});

export const satelliteScenarioSchema = group({
  ...header,
  satellite: satelliteSchema,
  classes: classList(group({ ...classShape, kind })),
});

/** A scenario as it is written in a file, with quantities as typed. */
export type LinkDocument = z.input<typeof linkScenarioSchema>;
export type SatelliteDocument = z.input<typeof satelliteScenarioSchema>;
export type ScenarioDocument = LinkDocument | SatelliteDocument;

/** A checked scenario: plain data in bits, bits a second and seconds. */
export type LinkScenario = z.output<typeof linkScenarioSchema>;
export type SatelliteScenario = z.output<typeof satelliteScenarioSchema>;
export type Scenario = LinkScenario | SatelliteScenario;
