import type { Analysis } from '../../src-engine/analysis/result.ts';
import { classIndexOf } from '../../src-engine/scenario/class-index.ts';
import { requireLink } from '../../src-engine/scenario/parse.ts';
import type { AnalysisApi, AnalysisRuns } from '../../src-shared/api/analysis.ts';
import type { RunContext, RunKindDefinitions } from '../runs/kind.ts';
import type { Handlers } from './context.ts';

export const analysisHandlers: Handlers<AnalysisApi> = {
  'analysis.answer': ({ document, className }, context) =>
    context
      .workers('live')
      .run('analyze', { scenario: requireLink(context.bind(document)), options: { className, effort: 'live' } }),

  'analysis.curves': ({ document, className, methods }, context) =>
    context.workers('view').run('bufferCurves', {
      scenario: requireLink(context.bind(document)),
      options: { className, methods, effort: 'live' },
    }),
};

export function analyzeFully(className: string | undefined, context: RunContext<Analysis>): Promise<Analysis> {
  const input = { scenario: requireLink(context.scenario), options: { className, effort: 'full' as const } };
  return context.workers.run('analyze', input, (fraction, message) => context.report({ fraction, message }));
}

export const analysisRuns: RunKindDefinitions<AnalysisRuns> = {
  analysis: {
    title: 'Exact solve',
    prepare(options, scenario) {
      classIndexOf(requireLink(scenario), options.className);
      return options;
    },
    execute: ({ className }, context) => analyzeFully(className, context),
  },
};
