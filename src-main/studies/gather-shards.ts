import { InputError } from '../../src-engine/input-error.ts';
import type { StudyPoint } from '../../src-engine/studies/result.ts';
import type { Study } from '../../src-engine/studies/study.ts';
import { APP_VERSION } from '../paths.ts';
import { differenceBetween, identityOf, isInShare, readShard, type Shard, type ShardTrace } from './shard-file.ts';

export interface Gathered {
  study: Study;
  traces: ShardTrace[];
  points: StudyPoint[];
}

const upTo = (count: number) => Array.from({ length: count }, (_, index) => index);

function unfinishedFault(shard: Shard): string[] {
  const wanted = upTo(shard.study.pointCount).filter((index) => isInShare(index, shard)).length;
  const { file, points } = shard;
  return points.size < wanted
    ? [`${file} is unfinished, with ${points.size} of its ${wanted} points: run its share again, and it will go on.`]
    : [];
}

function coverageFaults(shards: Shard[]): string[] {
  const [{ of }] = shards;
  const byShare = Map.groupBy(shards, ({ shard }) => shard);
  const missing = upTo(of).flatMap((index) => (byShare.has(index + 1) ? [] : `${index + 1}/${of}`));
  const repeated = [...byShare].filter(([, copies]) => copies.length > 1);
  const [subject, verb] = missing.length === 1 ? ['Shard', 'is'] : ['Shards', 'are'];
  return [
    ...(missing.length ? [`${subject} ${missing.join(', ')} ${verb} missing.`] : []),
    ...repeated.map(
      ([shard, copies]) => `Shard ${shard}/${of} is repeated, in ${copies.map(({ file }) => file).join(' and ')}.`,
    ),
  ];
}

/** Every point of one study, from its shards. Throws an InputError that names each fault in the set. */
export function gatherShards(files: string[]): Gathered {
  const faults: string[] = [];
  const shards = files.flatMap((file) => {
    try {
      return [readShard(file)];
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      faults.push(error.message);
      return [];
    }
  });
  // The study meant is the one that most of the files belong to.
  const groups = [...Map.groupBy(shards, (shard) => JSON.stringify(identityOf(shard))).values()];
  const [own, ...foreign] = groups.sort((a, b) => b.length - a.length);
  for (const shard of foreign.flat()) {
    faults.push(`${shard.file} is foreign: it has another ${differenceBetween(shard, own[0])} than ${own[0].file}.`);
  }
  if (own) faults.push(...coverageFaults(own), ...own.flatMap(unfinishedFault));
  if (own && own[0].appVersion !== APP_VERSION) {
    faults.push(
      `Headroom ${own[0].appVersion} made these shards, and this is ${APP_VERSION}: merge them with that version.`,
    );
  }
  if (faults.length) throw new InputError(faults.map((message) => ({ path: '', message })));

  const [{ study, traces }] = own.sort((a, b) => a.shard - b.shard);
  return { study, traces, points: own.flatMap(({ points }) => [...points.values()]).sort((a, b) => a.index - b.index) };
}
