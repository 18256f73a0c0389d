import { appendFileSync, existsSync } from 'node:fs';
import { InputError } from '../../src-engine/input-error.ts';
import type { StudyPoint } from '../../src-engine/studies/result.ts';
import { runPoints } from '../../src-engine/studies/run-points.ts';
import type { Study } from '../../src-engine/studies/study.ts';
import type { StoredStudy } from '../../src-shared/api/studies.ts';
import { bytesOf } from '../doubles.ts';
import { explainFileError } from '../file-errors.ts';
import type { CallContext } from '../handlers/context.ts';
import { APP_VERSION } from '../paths.ts';
import type { Project } from '../project/project.ts';
import { replaceFileSync } from '../replace-file.ts';
import { storedTraces } from './portable-scenario.ts';
import { differenceBetween, digestOf, isInShare, readShard, SHARD_FORMAT } from './shard-file.ts';
import type { ShardHeader, Share } from './shard-file.ts';
import { planStudy } from './study-run.ts';

const jsonLine = (value: object) => `${JSON.stringify(value)}\n`;

function headerOf({ settings, document }: Study, share: Share, project: Project): ShardHeader {
  const traces = storedTraces(document, project).map(({ name, seriesId }) => {
    const series = project.traces.series(seriesId);
    const { slotSeconds, gaps, bits } = series;
    const carried = share.shard === 1 ? { slotSeconds, gaps, bits: bytesOf(bits).toString('base64') } : undefined;
    return { name, digest: digestOf(series), series: carried };
  });
  return {
    headroomShard: SHARD_FORMAT,
    appVersion: APP_VERSION,
    ...share,
    study: settings,
    scenario: document,
    traces,
  };
}

/** The points that an earlier attempt at the same share left in `file`. Any other file is refused. */
function earlierPoints(file: string, header: ShardHeader, study: Study): Map<number, StudyPoint> {
  if (!existsSync(file)) return new Map();
  const earlier = readShard(file);
  const difference = earlier.shard === header.shard ? differenceBetween(earlier, { ...header, study }) : 'share';
  if (difference)
    throw new InputError(`${file} holds points of another ${difference}: delete it, or name another file.`);
  return earlier.points;
}

/** Works out one share of a study into `file`, going on from whatever the file already holds. */
export async function runShard(
  { scenarioId, definition }: StoredStudy,
  share: Share,
  file: string,
  context: CallContext,
) {
  const { project } = context;
  const { study, planned } = planStudy(definition, project.scenarios.get(scenarioId).document, project);
  try {
    const header = headerOf(study, share, project);
    const points = earlierPoints(file, header, study);
    // Written afresh, without any line that a kill cut off.
    replaceFileSync(file, [header, ...points.values()].map(jsonLine).join(''));
    const unfinished = planned.filter(({ index }) => isInShare(index, share) && !points.has(index));
    await runPoints(unfinished, study.settings, context.workers('batch'), {
      progress: context.progress,
      keep(point) {
        appendFileSync(file, jsonLine(point));
        points.set(point.index, point);
      },
    });
    return { study, points: [...points.values()].sort((a, b) => a.index - b.index) };
  } catch (error) {
    throw explainFileError(error, file);
  }
}
