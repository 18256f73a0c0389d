import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { z } from 'zod';
import { InputError } from '../../src-engine/input-error.ts';
import type { ScenarioDocument } from '../../src-engine/scenario/schema.ts';
import type { Series } from '../../src-engine/statistics/series.ts';
import { QUANTITY_KEYS } from '../../src-engine/studies/quantities.ts';
import type { StudyPoint } from '../../src-engine/studies/result.ts';
import { MAX_POINTS } from '../../src-engine/studies/schema.ts';
import { readStudy, type Study } from '../../src-engine/studies/study.ts';
import { fingerprint } from '../../src-shared/fingerprint.ts';
import { bytesOf } from '../doubles.ts';
import { explainFileError } from '../file-errors.ts';
import { withTraces } from './portable-scenario.ts';

export const SHARD_FORMAT = 1;
const NEWLINE = 0x0a;

/** Share `shard` of `of`, counting from 1. */
export interface Share {
  shard: number;
  of: number;
}

/** Dealt like cards, since neighbouring points cost about the same. */
export const isInShare = (index: number, { shard, of }: Share) => index % of === shard - 1;

const place = z.int().min(1).max(MAX_POINTS);

const traceSchema = z.object({
  name: z.string(),
  digest: z.string(),
  /** Only in the first share, so that a merge needs no other file. `bits` is little-endian doubles in base 64. */
  series: z
    .object({
      slotSeconds: z.number().positive(),
      gaps: z.array(z.object({ index: z.int(), slots: z.int() })).optional(),
      bits: z.string(),
    })
    .optional(),
});

const headerSchema = z
  .object({
    headroomShard: z.literal(SHARD_FORMAT),
    appVersion: z.string(),
    shard: place,
    of: place,
    study: z.unknown(),
    scenario: z.unknown(),
    traces: z.array(traceSchema),
  })
  .refine(({ shard, of }) => shard <= of);

const pointSchema: z.ZodType<StudyPoint> = z.object({
  index: z.int().min(0),
  at: z.array(z.union([z.number(), z.string()])),
  seed: z.int(),
  readings: z.array(
    z.object({
      quantity: z.enum(QUANTITY_KEYS),
      method: z.string(),
      value: z.number().nullable(),
      low: z.number().optional(),
      high: z.number().optional(),
    }),
  ),
  verdict: z.enum(['safe', 'unsafe', 'undecided']).nullable(),
  cutShort: z.boolean(),
  warnings: z.array(z.string()),
});

export type ShardHeader = z.output<typeof headerSchema>;
export type ShardTrace = ShardHeader['traces'][number];

/** A file of JSON lines: a header, then a line for each point as it finishes. */
export interface Shard extends Omit<ShardHeader, 'study'> {
  file: string;
  study: Study;
  points: Map<number, StudyPoint>;
  /** Up to the last whole line: a kill may have cut off one more. */
  wholeBytes: number;
}

export function digestOf({ slotSeconds, gaps = [], bits }: Series): string {
  const layout = JSON.stringify([slotSeconds, gaps.map(({ index, slots }) => [index, slots])]);
  return createHash('sha256').update(layout).update(bytesOf(bits)).digest('hex');
}

/** What must be the same for two shards' points to belong together, each under the words for it. */
export function identityOf({ appVersion, study, traces, of }: Pick<Shard, 'appVersion' | 'study' | 'traces' | 'of'>) {
  const { vary, by, plot, methods, class: className, simulation } = study.settings;
  const digests = traces.map(({ digest }) => digest);
  return {
    'version of Headroom': appVersion,
    scenario: fingerprint(
      withTraces(study.document, (name) => ({ file: String(traces.findIndex((t) => t.name === name)) })),
    ),
    trace: digests.join(),
    'set of parameters': JSON.stringify(vary),
    seed: String(simulation.seed),
    'choice of what to work out': JSON.stringify([by, plot, methods, className]),
    'simulation setting': JSON.stringify(simulation),
    'number of shares': String(of),
  };
}

/** The first thing in which two shards differ, if any. */
export function differenceBetween(...shards: Parameters<typeof identityOf>[0][]): string | undefined {
  const [one, other] = shards.map((shard) => Object.entries(identityOf(shard)));
  return one.find(([, value], at) => value !== other[at][1])?.[0];
}

function wholeLines(file: string): { lines: Buffer[]; wholeBytes: number } {
  try {
    const bytes = readFileSync(file);
    const lines: Buffer[] = [];
    let start = 0;
    for (let end = bytes.indexOf(NEWLINE); end >= 0; start = end + 1, end = bytes.indexOf(NEWLINE, start)) {
      lines.push(bytes.subarray(start, end));
    }
    return { lines, wholeBytes: start };
  } catch (error) {
    throw explainFileError(error, file);
  }
}

function orRefuse<T>(fault: string, read: () => T): T {
  try {
    return read();
  } catch {
    throw new InputError(fault);
  }
}

export function readShard(file: string): Shard {
  const { lines, wholeBytes } = wholeLines(file);
  const [first, ...rest] = lines;
  const { header, study } = orRefuse(
    `${file} is not a shard that this Headroom can read: sweep --out makes one.`,
    () => {
      const header = headerSchema.parse(JSON.parse(first.toString()));
      return { header, study: readStudy(header.study, header.scenario as ScenarioDocument) };
    },
  );
  const belongs = ({ index }: StudyPoint) => index < study.pointCount && isInShare(index, header);
  const points = rest.map((line, at) =>
    orRefuse(`${file} is damaged at line ${at + 2}: delete the file, and run its share again.`, () =>
      pointSchema.refine(belongs).parse(JSON.parse(line.toString())),
    ),
  );
  return { ...header, file, study, points: new Map(points.map((point) => [point.index, point])), wholeBytes };
}
