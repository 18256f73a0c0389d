import { existsSync } from 'node:fs';
import path from 'node:path';
import { InputError } from '../../src-engine/input-error.ts';
import { validate } from '../../src-engine/scenario/validate.ts';
import { studyFileSchema, type StudyDocument } from '../../src-engine/studies/schema.ts';
import type { CallOutput } from '../../src-shared/api/index.ts';
import type { CallContext } from '../handlers/context.ts';
import { importScenario, importScenarioFile } from '../handlers/scenario-file.ts';
import { inNamedFile, mapProblems } from '../map-problems.ts';
import { readJsonFile } from '../read-json.ts';
import { planStudy } from './study-run.ts';

const FILE_FIELDS = ['$schema', 'format', 'scenario'];

/** Points a scenario's faults at the part of the study that holds or names it. */
function inScenario(error: unknown, file: string | undefined): unknown {
  return mapProblems(error, (problem) => {
    if (file) return inNamedFile('scenario', file, problem);
    return { ...problem, path: problem.path ? `scenario.${problem.path}` : 'scenario' };
  });
}

async function importNamedScenario(name: string, folder: string, context: CallContext, known: Map<string, number>) {
  const file = path.resolve(folder, name);
  const id = known.get(file);
  if (id !== undefined) return { ...context.project.scenarios.get(id), warnings: [] };
  if (existsSync(file)) return importScenarioFile(file, context);
  throw new InputError(
    `${name} was not found from the study's folder: check the path. A browser hands over the study's file alone, so there put the scenario itself in place of its path.`,
  );
}

/** Adds a study, and its scenario unless `scenarioIds` has that one's file, by its full path. */
export async function importStudyFile(
  file: string,
  context: CallContext,
  scenarioIds = new Map<string, number>(),
): Promise<CallOutput<'studies.importFile'>> {
  const { project } = context;
  const { json, warnings } = await readJsonFile(file);
  const { scenario: given } = validate(studyFileSchema, json);
  const definition = Object.fromEntries(Object.entries(json as object).filter(([key]) => !FILE_FIELDS.includes(key)));
  const folder = path.dirname(file);
  const named = typeof given === 'string' ? given : undefined;
  const importing = named
    ? importNamedScenario(named, folder, context, scenarioIds)
    : importScenario(given, folder, context);
  const scenario = await importing.catch((error) => Promise.reject(inScenario(error, named)));
  try {
    planStudy(definition, scenario.document, project);
    const stored = project.studies.add(scenario.id, definition as StudyDocument);
    return { ...stored, warnings: [...warnings, ...scenario.warnings] };
  } catch (error) {
    if (![...scenarioIds.values()].includes(scenario.id)) project.scenarios.setDeleted(scenario.id, true);
    throw error;
  }
}
