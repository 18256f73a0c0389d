import type { StudyApi, StudyRuns } from '../../src-shared/api/studies.ts';
import type { RunKindDefinitions } from '../runs/kind.ts';
import { exportStudyFolder } from '../studies/export-folder.ts';
import { importStudyFile } from '../studies/study-file.ts';
import { studyRun } from '../studies/study-run.ts';
import type { Handlers } from './context.ts';

export const studyHandlers: Handlers<StudyApi> = {
  'studies.list': ({ scenarioId }, { project }) => project.studies.list(scenarioId),
  'studies.add': ({ scenarioId, definition }, { project }) => project.studies.add(scenarioId, definition),
  'studies.save': ({ id, definition }, { project }) => project.studies.save(id, definition),
  'studies.setDeleted': ({ id, deleted }, { project }) => project.studies.setDeleted(id, deleted),
  'studies.importFile': ({ path }, context) => importStudyFile(path, context),
  'studies.export': async (input, context) => ({ path: await exportStudyFolder(input, context) }),

  'studies.start'({ id }, { project, session }) {
    const { scenarioId, definition } = project.studies.get(id);
    const given = { studyId: id, name: definition.name || undefined };
    return session.runs.start({ scenarioId, kind: 'study', options: definition }, given);
  },
};

export const studyRuns: RunKindDefinitions<StudyRuns> = { study: studyRun };
