import { randomUUID } from 'node:crypto';
import { writeFile } from 'node:fs/promises';
import { parse } from 'node:path';
import { InputError } from '../../src-engine/input-error.ts';
import { scenarioJsonSchema } from '../../src-engine/scenario/json-schema.ts';
import type { ExportApi } from '../../src-shared/api/exports.ts';
import type { Run } from '../../src-shared/api/runs.ts';
import { toFailure } from '../../src-shared/failure.ts';
import { presentRun } from '../../src-shared/present-run.ts';
import { jsonText } from '../export/json-text.ts';
import { replaceFile, replaceFileSync } from '../replace-file.ts';
import { gatherSubjects } from '../reports/gather.ts';
import { exportWithTraces } from '../studies/portable-scenario.ts';
import type { Handlers } from './context.ts';

/** The store checks only a result's outline, so a fault inside one shows when it is put into words. */
function checkPresentable(run: Run): void {
  try {
    presentRun(run);
  } catch (error) {
    throw new InputError(
      `Run ${run.id} can't be shown, and may be damaged: leave it out. (${toFailure(error).message})`,
    );
  }
}

export const exportHandlers: Handlers<ExportApi> = {
  'export.report': ({ scenarios, path: file, ...request }, context) =>
    replaceFile(file, async (partial) => {
      for (const id of scenarios.flatMap(({ runIds }) => runIds)) checkPresentable(context.project.runs.get(id));
      const job = { ...request, file, partial, subjects: await gatherSubjects(scenarios, context) };
      const progress = (fraction: number) => context.progress((1 + fraction) / 2, 'Laying out the report');
      await context.workers('view').run('writeReport', job, progress);
    }),

  'export.figure': ({ path: file, ...request }, context) =>
    replaceFile(file, (partial) => context.workers('view').run('writeFigure', { ...request, file, partial })),

  'export.scenario': ({ path, id }, context) =>
    replaceFile(path, async (partial) => {
      const { dir, name } = parse(path);
      // No dialog has asked about the traces' files, so they take names that nothing else has.
      const files = { folder: dir, stem: `${name} ${randomUUID().slice(0, 6)}`, destination: path };
      const beside = await exportWithTraces(context.project.scenarios.get(id).document, files, context, (portable) =>
        writeFile(partial, jsonText(portable), { flush: true }),
      );
      return { beside };
    }),

  'export.schema': ({ path }) => replaceFileSync(path, jsonText(scenarioJsonSchema())),
};
