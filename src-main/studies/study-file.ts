import path from 'node:path';
import { InputError } from '../../src-engine/input-error.ts';
import { validate } from '../../src-engine/scenario/validate.ts';
import { studyFileSchema, type StudyDocument } from '../../src-engine/studies/schema.ts';
import type { CallOutput } from '../../src-shared/api/index.ts';
import type { CallContext } from '../handlers/context.ts';
import { importScenario, importScenarioFile } from '../handlers/scenario-file.ts';
import { readJsonFile } from '../read-json.ts';
import { planStudy } from './study-run.ts';

const FILE_FIELDS = ['$schema', 'format', 'scenario'];

/** Points a scenario's faults at the part of the study that holds or names it. */
function inScenario(error: unknown, file: string | undefined): unknown {
  if (!(error instanceof InputError)) return error;
  return new InputError(
    error.problems.map(({ path: where, message }) =>
      file
        ? { path: 'scenario', message: where ? `${file}, ${where}: ${message}` : message }
        : { path: where ? `scenario.${where}` : 'scenario', message },
    ),
  );
}

/** Adds a study, and its scenario unless `scenarioIds` has that one's file, by its full path. */
export async function importStudyFile(
  file: string,
  context: CallContext,
  scenarioIds = new Map<string, number>(),
): Promise<CallOutput<'studies.importFile'>> {
  const { project } = context;
  const json = await readJsonFile(file);
  const { scenario: given } = validate(studyFileSchema, json);
  const definition = Object.fromEntries(Object.entries(json as object).filter(([key]) => !FILE_FIELDS.includes(key)));
  const folder = path.dirname(file);
  const named = typeof given === 'string' ? given : undefined;
  const knownId = named && scenarioIds.get(path.resolve(folder, named));
  const load = () =>
    named ? importScenarioFile(path.resolve(folder, named), context) : importScenario(given, folder, context);
  const { id, document, warnings } = knownId
    ? { ...project.scenarios.get(knownId), warnings: [] }
    : await load().catch((error) => Promise.reject(inScenario(error, named)));
  try {
    planStudy(definition, document, project);
  } catch (error) {
    if (!knownId) project.scenarios.setDeleted(id, true);
    throw error;
  }
  return { ...project.studies.add(id, definition as StudyDocument), warnings };
}
