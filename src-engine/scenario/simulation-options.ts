import type { z } from 'zod';
import type { SimulationOptions } from '../simulation/result.ts';
import { choice, group, integer, number, time } from './fields.ts';
import { validate } from './validate.ts';

/** How to simulate: one declaration for the command line's flags, the app's form and a study's file. */
export const simulationOptionsSchema = group({
  precision: number(
    { title: 'Precision', description: 'Stop when the 95% interval is within this share of the value.' },
    { atLeast: 1e-4, below: 1 },
  ).prefault(0.1),
  maxTime: time({ title: 'Time limit', description: 'Stop after this long by the clock.' }).prefault('60 s'),
  seed: integer(
    { title: 'Seed', description: 'The same seed gives the same result.' },
    { atLeast: 0, atMost: Number.MAX_SAFE_INTEGER },
  ).prefault(1),
  method: choice(['auto', 'plain', 'rare'], {
    title: 'Method',
    description: 'Rare-event sampling reaches levels that plain simulation never sees.',
  }).prefault('auto'),
  duration: time({ title: 'Duration', description: 'Simulate this much traffic, whatever the precision.' }).optional(),
});

export type SimulationOptionsDocument = z.input<typeof simulationOptionsSchema>;

export function parseSimulationOptions(document: SimulationOptionsDocument): SimulationOptions {
  const { maxTime, duration, ...rest } = validate(simulationOptionsSchema, document);
  return { ...rest, maxSeconds: maxTime, durationSeconds: duration };
}

/** Checked and spelled out, so that a stored run keeps its seed whatever later defaults are. */
export function withSimulationDefaults(document: SimulationOptionsDocument): SimulationOptionsDocument {
  return validate(simulationOptionsSchema, document);
}
