import { z } from 'zod';
import { choice, group, integer, size, time } from '../scenario/fields.ts';

const upTo = (atMost: number) => ({ atLeast: 1, atMost });

export const satelliteSchema = group({
  slotsPerFrame: integer({ title: 'Slots a frame', description: 'Cell slots on all carriers together.' }, upTo(1e6)),
  carriers: integer({ title: 'Carriers', description: 'A terminal sends on one at a time.' }, upTo(1e4)),
  cell: size({ title: 'Cell', description: 'The payload that one slot carries.' }),
  frame: time({ title: 'Frame', description: 'The length of one MF-TDMA frame.' }),
  roundTrip: time({ title: 'Round trip', description: 'From a terminal to the satellite and back.' }),
  terminals: integer({ title: 'Terminals', description: 'Each carries every class below.' }, upTo(1e5)),
  scheduler: choice(['threshold', 'pooled'], { title: 'Scheduler', description: 'How real-time slots are granted.' }),
  threshold: integer(
    { title: 'Threshold', description: 'Cells a frame for each real-time class.' },
    upTo(1e6),
  ).optional(),
  requests: choice(['pre-assigned', 'piggyback', 'random-access'], {
    title: 'Requests',
    description: 'How a terminal asks for data slots.',
  }),
  requestSlots: integer(
    { title: 'Request slots', description: 'A frame; one a terminal unless set.' },
    upTo(1e6),
  ).optional(),
  freeAssignment: z.boolean().prefault(true).meta({ title: 'Free assignment', description: 'Hand out unused slots.' }),
});
