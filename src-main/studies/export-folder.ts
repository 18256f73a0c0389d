import { randomUUID } from 'node:crypto';
import { existsSync } from 'node:fs';
import { mkdir, rename, rm, writeFile } from 'node:fs/promises';
import path from 'node:path';
import { InputError } from '../../src-engine/input-error.ts';
import { validate } from '../../src-engine/scenario/validate.ts';
import { shardCountField, STUDY_FORMAT } from '../../src-engine/studies/schema.ts';
import type { CallInput } from '../../src-shared/api/index.ts';
import { jsonText } from '../export/json-text.ts';
import { explainFileError } from '../file-errors.ts';
import type { CallContext } from '../handlers/context.ts';
import { clusterScripts } from './cluster-scripts.ts';
import { exportWithTraces } from './portable-scenario.ts';
import { planStudy } from './study-run.ts';

/** Writes a new folder with all that a study needs on another machine. It appears whole or not at all. */
export async function exportStudyFolder(input: CallInput<'studies.export'>, context: CallContext): Promise<string> {
  const { project } = context;
  const { scenarioId, definition } = project.studies.get(input.id);
  const { document } = project.scenarios.get(scenarioId);
  const { study } = planStudy(definition, document, project);
  const shards = validate(shardCountField(study.pointCount), input.shards);
  const folder = path.resolve(path.dirname(project.info.path), input.folder);
  if (existsSync(folder)) throw new InputError(`${folder} already exists: choose a new name.`);

  const partial = `${folder}.${randomUUID()}.partial`;
  try {
    await mkdir(partial);
    await exportWithTraces(document, { folder: partial, stem: 'trace', destination: folder }, context, (scenario) =>
      writeFile(path.join(partial, 'study.json'), jsonText({ format: STUDY_FORMAT, ...definition, scenario })),
    );
    for (const [name, text] of Object.entries(clusterScripts(shards))) await writeFile(path.join(partial, name), text);
    await rename(partial, folder);
    return folder;
  } catch (error) {
    await rm(partial, { recursive: true, force: true }).catch(() => {});
    throw explainFileError(error, folder);
  }
}
