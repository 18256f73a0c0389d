import { z } from 'zod';
import { choice, group, integer, size, time } from '../scenario/fields.ts';
import { requestOverheadSlots } from './frame.ts';

export const MAX_TERMINALS = 100_000;
const MAX_SLOTS = 100_000;
const MAX_FRAMES_A_ROUND_TRIP = 1000;

export const SCHEDULERS = ['threshold', 'pooled'] as const;
export const REQUEST_STRATEGIES = ['pre-assigned', 'piggyback', 'random-access'] as const;

const upTo = (atMost: number) => ({ atLeast: 1, atMost });

const fields = group({
  slotsPerFrame: integer(
    { title: 'Slots a frame', description: 'Cell slots on all carriers together.' },
    upTo(MAX_SLOTS),
  ),
  carriers: integer({ title: 'Carriers', description: 'A terminal sends on one at a time.' }, upTo(1e4)),
  cell: size({ title: 'Cell', description: 'The payload that one slot carries.' }),
  frame: time({ title: 'Frame', description: 'The length of one MF-TDMA frame.' }),
  roundTrip: time({ title: 'Round trip', description: 'From a terminal to the satellite and back.' }),
  terminals: integer({ title: 'Terminals', description: 'Each one carries every class.' }, upTo(MAX_TERMINALS)),
  scheduler: choice(SCHEDULERS, {
    title: 'Scheduler',
    description: 'Whether each terminal has its own limit on real-time cells, or all share the frame.',
  }),
  threshold: integer(
    { title: 'Threshold', description: 'The most cells a frame for each real-time class of a terminal.' },
    upTo(MAX_SLOTS),
  ).optional(),
  requests: choice(REQUEST_STRATEGIES, { title: 'Requests', description: 'How a terminal asks for slots.' }),
  requestSlots: integer(
    { title: 'Request slots', description: 'In each frame; one for each terminal unless set.' },
    upTo(1e6),
  ).optional(),
  requestSize: size({
    title: 'Request size',
    description: 'What one request slot takes from the frame; nothing unless set.',
  }).optional(),
  freeAssignment: z
    .boolean({ error: 'must be true or false' })
    .prefault(true)
    .meta({ title: 'Free assignment', description: 'Hand slots that no one asked for to the terminals in turn.' }),
});

/** The transponder and its terminals, in bits and seconds. */
export type Satellite = z.output<typeof fields>;

/** The faults that involve several fields, by the field to change. */
function* faultsOf(satellite: Satellite): Generator<[field: keyof Satellite, message: string]> {
  const { slotsPerFrame, carriers } = satellite;
  if (carriers > slotsPerFrame) {
    yield ['carriers', `must be at most the ${slotsPerFrame} slots of a frame, so that each carrier has one`];
  } else if (slotsPerFrame % carriers !== 0) {
    const fewer = slotsPerFrame - (slotsPerFrame % carriers);
    const fix = `change the carriers, or make slotsPerFrame ${fewer} or ${fewer + carriers}`;
    yield ['carriers', `${slotsPerFrame} slots don't divide evenly among ${carriers} carriers: ${fix}`];
  }
  if (satellite.roundTrip > MAX_FRAMES_A_ROUND_TRIP * satellite.frame) {
    yield ['roundTrip', `may last at most ${MAX_FRAMES_A_ROUND_TRIP} frames: check its unit, and the frame's`];
  }
  if (satellite.scheduler === 'threshold' && satellite.threshold === undefined) {
    yield ['threshold', 'is missing: the threshold scheduler needs the cells a frame for each real-time class'];
  }
  if (satellite.requests === 'piggyback' && !satellite.freeAssignment) {
    yield ['freeAssignment', 'must be on with piggyback requests: a silent terminal needs a free slot to ask in'];
  }
  const overhead = requestOverheadSlots(satellite);
  if (overhead >= slotsPerFrame) {
    const fix = 'make it smaller, or set fewer requestSlots';
    yield ['requestSize', `makes the requests take ${overhead} slots of a frame of ${slotsPerFrame}: ${fix}`];
  }
}

export const satelliteSchema = fields.superRefine(
  (satellite, context) => {
    for (const [field, message] of faultsOf(satellite)) context.addIssue({ code: 'custom', path: [field], message });
  },
  { when: ({ issues }) => issues.length === 0 },
);
