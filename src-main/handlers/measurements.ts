import { rankModels } from '../../src-engine/fitting/rank.ts';
import { requireLink } from '../../src-engine/scenario/parse.ts';
import type { MeasurementApi } from '../../src-shared/api/measurements.ts';
import type { Handlers } from './context.ts';

export const measurementHandlers: Handlers<MeasurementApi> = {
  'measure.summary': (input, context) => context.workers('view').run('summarize', input),

  'measure.characterise': (input, context) => context.workers('view').run('characterise', input, context.progress),

  // Zooming must not wait for the statistics of the last window.
  'measure.rate': (input, context) => context.workers('live').run('rateOverTime', input),

  'measure.gamma': ({ document, ...options }, context) =>
    context.workers('view').run('studyGamma', { ...options, scenario: requireLink(context.bind(document)) }),

  'measure.fit': (input, context) => rankModels(context.workers('batch'), input, context.progress),
};
