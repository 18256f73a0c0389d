import type { Analysis } from '../../src-engine/analysis/result.ts';
import { InputError } from '../../src-engine/input-error.ts';
import { requireLink } from '../../src-engine/scenario/parse.ts';
import type { Scenario } from '../../src-engine/scenario/schema.ts';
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

export function checkClassName(scenario: Scenario, className: string | undefined): void {
  const names = requireLink(scenario).classes.map(({ name }) => name);
  if (className !== undefined && !names.includes(className)) {
    throw new InputError(`no class is named "${className}": choose from ${names.join(', ')}`, 'class');
  }
}

export function analyzeFully(className: string | undefined, context: RunContext<Analysis>): Promise<Analysis> {
  const input = { scenario: requireLink(context.scenario), options: { className, effort: 'full' as const } };
  return context.workers.run('analyze', input, (fraction, message) => context.report({ fraction, message }));
}

export const analysisRuns: RunKindDefinitions<AnalysisRuns> = {
  analysis: {
    title: 'Exact solve',
    prepare(options, scenario) {
      checkClassName(scenario, options.className);
      return options;
    },
    execute: ({ className }, context) => analyzeFully(className, context),
  },
};
