import { readFileSync } from 'node:fs';
import path from 'node:path';
import { buildClasses } from '../src-engine/scenario/multiplex.ts';
import { parseScenario } from '../src-engine/scenario/parse.ts';
import type { ScenarioDocument } from '../src-engine/scenario/schema.ts';
import type { Source } from '../src-engine/sources/source.ts';
import { planPoints } from '../src-engine/studies/plan.ts';
import type { QuantityKey } from '../src-engine/studies/quantities.ts';
import { SIMULATION, type Coordinate, type Reading, type StudyPoint } from '../src-engine/studies/result.ts';
import type { StudyDocument } from '../src-engine/studies/schema.ts';
import { readStudy } from '../src-engine/studies/study.ts';
import type { pointTasks } from '../src-engine/studies/tasks.ts';
import { noSeries, type Workers } from '../src-engine/tasks.ts';
import { RESOURCES_FOLDER } from '../src-main/paths.ts';

export type PointWorkers = Workers<typeof pointTasks>;
type Selection = (at: Coordinate[]) => boolean;

/** `name` is a file in resources/examples, without its ending. */
function read(name: string) {
  return JSON.parse(readFileSync(path.join(RESOURCES_FOLDER, 'examples', `${name}.json`), 'utf8'));
}

export function sourcesOf(name: string): Source[] {
  return buildClasses(parseScenario(read(name)), noSeries).map(({ source }) => source);
}

/** A point's seed comes from its values, so a selection gives the numbers that the whole study would. */
export async function studyOf(workers: PointWorkers, name: string, definition: StudyDocument, keep?: Selection) {
  const study = readStudy(definition, read(name) as ScenarioDocument);
  const planned = planPoints(study).filter(({ at }) => keep?.(at) ?? true);
  const points = await Promise.all(
    planned.map((point) => workers.run('studyPoint', { ...point, settings: study.settings })),
  );
  if (points.some(({ cutShort }) => cutShort)) throw new Error(`The clock cut a study of ${name} short.`);
  return points;
}

/** Runs a study that an example ships. */
export function runStudy(workers: PointWorkers, name: string, keep?: Selection): Promise<StudyPoint[]> {
  const { scenario, ...definition } = read(name);
  return studyOf(workers, path.join(path.dirname(name), path.basename(scenario, '.json')), definition, keep);
}

export function pointAt(points: StudyPoint[], ...at: Coordinate[]): StudyPoint {
  const found = points.find((point) => at.every((value, index) => point.at[index] === value));
  if (!found) throw new Error(`The study has no point at ${at.join(', ')}.`);
  return found;
}

export function readingOf(point: StudyPoint, quantity: QuantityKey, method = SIMULATION): Reading {
  const found = point.readings.find((reading) => reading.quantity === quantity && reading.method === method);
  if (!found) throw new Error(`No ${quantity} by ${method} at ${point.at.join(', ')}. ${point.warnings.join(' ')}`);
  return found;
}

export const valueOf = (point: StudyPoint, quantity: QuantityKey, method?: string) =>
  readingOf(point, quantity, method).value ?? NaN;
