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
import { decodeText, LINE_END } from '../import/decode.ts';
import { withTraces } from './portable-scenario.ts';

export const SHARD_FORMAT = 1;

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

/** Each line's JSON, by its number: null where it is none. Blank lines, and a last one that a kill cut off, are left out. */
function readLines(file: string): { line: number; json: unknown }[] {
  let texts: string[];
  try {
    texts = decodeText(readFileSync(file)).text.split(LINE_END);
  } catch (error) {
    throw explainFileError(error, file);
  }
  return texts.flatMap((text, at) => {
    try {
      return [{ line: at + 1, json: JSON.parse(text) }];
    } catch {
      return text.trim() === '' || at === texts.length - 1 ? [] : [{ line: at + 1, json: null }];
    }
  });
}

function readHeader(json: unknown, file: string): Omit<Shard, 'points'> {
  try {
    const header = headerSchema.parse(json);
    return { ...header, file, study: readStudy(header.study, header.scenario as ScenarioDocument) };
  } catch {
    throw new InputError(`${file} is not a shard that this Headroom can read: sweep --out makes one.`);
  }
}

export function readShard(file: string): Shard {
  const [first, ...rest] = readLines(file);
  const header = readHeader(first?.json, file);
  const ownPoint = pointSchema.refine(({ index }) => index < header.study.pointCount && isInShare(index, header));
  const points = rest.map(({ line, json }) => {
    const { data: point } = ownPoint.safeParse(json);
    if (!point) throw new InputError(`${file} is damaged at line ${line}: delete the file, and run its share again.`);
    return [point.index, point] as const;
  });
  return { ...header, points: new Map(points) };
}
