import type { z } from 'zod';
import { choice, group, integer, size, time } from '../scenario/fields.ts';
import { simulationOptionsSchema } from '../scenario/simulation-options.ts';

export const generateOptionsSchema = group({
  format: choice(['slots', 'packets', 'pcap'], {
    title: 'Format',
    description: 'A CSV of the bits in each slot, a CSV of packets, or a capture.',
  }).prefault('slots'),
  slots: integer({ title: 'Slots', description: 'How many slots of traffic.' }, { atLeast: 1, atMost: 1e9 }),
  slot: time({ title: 'Slot', description: 'The length of each.' }),
  packet: size({ title: 'Packet', description: 'Fluids and frames are cut into packets of this size.' }).prefault(
    '1500 B',
  ),
  seed: simulationOptionsSchema.shape.seed,
});

export type GenerateOptionsDocument = z.input<typeof generateOptionsSchema>;
export type GenerateOptions = z.output<typeof generateOptionsSchema>;
