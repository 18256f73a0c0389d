import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { InputError } from '../../src-engine/input-error.ts';
import type { Example, ProjectApi } from '../../src-shared/api/projects.ts';
import { RESOURCES_FOLDER } from '../paths.ts';
import { importStudyFile } from '../studies/study-file.ts';
import type { Handlers } from './context.ts';
import { importScenarioFile } from './scenario-file.ts';

const EXAMPLES_FOLDER = path.join(RESOURCES_FOLDER, 'examples');

/** An example is a folder of ordinary scenario and study files, listed in its example.json. */
interface Manifest extends Example {
  order: number;
  scenarios: string[];
  /** Each joins the scenario whose file it names, ready to run. */
  studies?: string[];
}

function readExamples(): Manifest[] {
  return readdirSync(EXAMPLES_FOLDER, { withFileTypes: true })
    .filter((entry) => entry.isDirectory())
    .map(({ name: id }): Manifest => ({
      ...JSON.parse(readFileSync(path.join(EXAMPLES_FOLDER, id, 'example.json'), 'utf8')),
      id,
    }))
    .sort((a, b) => a.order - b.order);
}

export const exampleHandlers: Handlers<Pick<ProjectApi, 'examples.list' | 'examples.add'>> = {
  'examples.list': () => readExamples().map(({ id, title, summary, group }) => ({ id, title, summary, group })),

  async 'examples.add'({ id }, context) {
    const example = readExamples().find((candidate) => candidate.id === id);
    if (!example) throw new InputError(`There is no example named ${id}.`);
    const pathOf = (file: string) => path.join(EXAMPLES_FOLDER, id, file);
    const added = new Map<string, number>();
    for (const file of example.scenarios.map(pathOf)) added.set(file, (await importScenarioFile(file, context)).id);
    const scenarioIds = new Set(added.values());
    for (const file of example.studies ?? []) {
      scenarioIds.add((await importStudyFile(pathOf(file), context, added)).scenarioId);
    }
    return { scenarioIds: [...scenarioIds] };
  },
};
