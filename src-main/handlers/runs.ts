import type { RunApi } from '../../src-shared/api/runs.ts';
import type { Handlers } from './context.ts';

export const runHandlers: Handlers<RunApi> = {
  'runs.start': (request, { session }) => session.runs.start(request),
  'runs.cancel': ({ id }, { session }) => session.runs.cancel(id),
  'runs.list': ({ scenarioId }, { project }) => project.runs.list(scenarioId),
  'runs.get': ({ id }, { project }) => project.runs.get(id),
};
