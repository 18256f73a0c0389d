import { basename } from 'node:path';
import { traceOptionsSchema } from '../../src-engine/scenario/trace-options.ts';
import { validate } from '../../src-engine/scenario/validate.ts';
import type { TraceApi } from '../../src-shared/api/traces.ts';
import type { Handlers } from './context.ts';

export const traceHandlers: Handlers<TraceApi> = {
  'traces.list': (_, { project }) => project.traces.list(),

  'traces.preview'({ path, options }, context) {
    const input = { path, options: validate(traceOptionsSchema, options) };
    return context.workers('view').run('previewTrace', input, context.progress);
  },

  async 'traces.import'({ path, options, name }, context) {
    const input = { path, options: validate(traceOptionsSchema, options) };
    const { series, warnings } = await context.workers('view').run('importTrace', input, context.progress);
    const trace = context.project.traces.add(name?.trim() || basename(path), series, warnings);
    context.session.emit({ type: 'traces' });
    return trace;
  },

  'traces.setDeleted'({ id, deleted }, { project, session }) {
    project.traces.setDeleted(id, deleted);
    session.emit({ type: 'traces' });
  },
};
