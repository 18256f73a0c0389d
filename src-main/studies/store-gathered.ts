import { InputError } from '../../src-engine/input-error.ts';
import type { ScenarioDocument } from '../../src-engine/scenario/schema.ts';
import { readStudy, type Study } from '../../src-engine/studies/study.ts';
import { fingerprint } from '../../src-shared/fingerprint.ts';
import { doublesOf } from '../doubles.ts';
import type { Project } from '../project/project.ts';
import type { Gathered } from './gather-shards.ts';
import { withTraces } from './portable-scenario.ts';
import { digestOf, type ShardTrace } from './shard-file.ts';

/** The name of the project's copy of a trace, which is added if it has none. */
function adoptTrace({ name, digest, series: carried }: ShardTrace, project: Project): string {
  const bits = doublesOf(Buffer.from(carried?.bits ?? '', 'base64'));
  const series = carried && { ...carried, bits };
  if (!series || digestOf(series) !== digest) {
    throw new InputError(`The trace ${name} is damaged in shard 1: delete that file, and run its share again.`);
  }
  const held = project.traces
    .list()
    .find(({ count, seriesId }) => count === bits.length && digestOf(project.traces.series(seriesId)) === digest);
  return (held ?? project.traces.add(name, series, [])).name;
}

/** What is being edited may be invalid, and then matches nothing. */
function matches(describe: () => string, wanted: string): boolean {
  try {
    return describe() === wanted;
  } catch (error) {
    if (error instanceof InputError) return false;
    throw error;
  }
}

function adoptScenario(document: ScenarioDocument, project: Project): number {
  const wanted = fingerprint(document);
  const same = project.scenarios.list().filter((stored) => matches(() => fingerprint(stored.document), wanted));
  return (same.find((stored) => stored.document.name === document.name) ?? same[0] ?? project.scenarios.add(document))
    .id;
}

function adoptStudy({ settings }: Study, document: ScenarioDocument, scenarioId: number, project: Project): number {
  const { studies } = project;
  const wanted = JSON.stringify(settings);
  const same = studies
    .list(scenarioId)
    .find(({ definition }) => matches(() => JSON.stringify(readStudy(definition, document).settings), wanted));
  return (same ?? studies.add(scenarioId, settings)).id;
}

/** Keeps merged points as a finished run, under the traces, scenario and study that the project has already, if it does. */
export function storeGathered({ study, traces, points }: Gathered, project: Project): number {
  const { runs } = project;
  return project.atomically(() => {
    const names = new Map(traces.map((trace) => [trace.name, adoptTrace(trace, project)]));
    const document = withTraces(study.document, (name) => ({ file: names.get(name) ?? name }));
    const scenarioId = adoptScenario(document, project);
    const studyId = adoptStudy(study, document, scenarioId, project);
    const id = runs.add({
      scenarioId,
      studyId,
      kind: 'study',
      name: study.settings.name,
      document,
      options: study.settings,
    });
    for (const point of points) runs.addPoint(id, point);
    runs.setStatus(id, 'done');
    return id;
  });
}
