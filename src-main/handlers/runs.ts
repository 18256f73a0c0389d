import { group, text } from '../../src-engine/scenario/fields.ts';
import { validate } from '../../src-engine/scenario/validate.ts';
import type { RunApi, RunRequest } from '../../src-shared/api/runs.ts';
import { APP_VERSION } from '../paths.ts';
import type { Handlers } from './context.ts';

const descriptionSchema = group({
  name: text({ title: 'Name', description: 'What this run is called.' }).trim().min(1, "can't be empty").optional(),
  notes: text({ title: 'Notes', description: 'Anything worth keeping with the run.' }, 10_000).optional(),
});

export const runHandlers: Handlers<RunApi> = {
  'runs.start': (request, { session }) => session.runs.start(request),
  'runs.cancel': ({ id }, { session }) => session.runs.cancel(id),
  'runs.resume': ({ id }, { session }) => session.runs.resume(id),
  'runs.list': ({ scenarioId }, { project }) => project.runs.list(scenarioId),
  'runs.get': ({ id }, { project }) => project.runs.get(id),

  'runs.repeat'({ id }, { project, session }) {
    const run = project.runs.get(id);
    return session.runs.start(run as RunRequest, run);
  },

  'runs.resumeInterrupted': (_, { project, session }) =>
    project.runs
      .list()
      .filter(
        ({ kind, status, appVersion }) => kind === 'study' && status === 'interrupted' && appVersion === APP_VERSION,
      )
      .reverse()
      .map(({ id }) => session.runs.resume(id)),

  'runs.describe'({ id, ...description }, { project, session }) {
    const { name, notes } = validate(descriptionSchema, description);
    project.runs.describe(id, name, notes);
    session.runs.announce(id);
  },

  'runs.setDeleted'({ ids, deleted }, { project, session }) {
    // Newest first, so that cancelling one doesn't start the next of them.
    if (deleted) for (const id of ids.toSorted((a, b) => b - a)) session.runs.cancel(id);
    project.runs.setDeleted(ids, deleted);
    for (const id of ids) session.runs.announce(id);
  },
};
