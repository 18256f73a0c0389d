import { withSimulation } from '../../src-engine/analysis/recommend.ts';
import type { Analysis } from '../../src-engine/analysis/result.ts';
import { isDeclined } from '../../src-engine/declined.ts';
import { classIndexOf } from '../../src-engine/scenario/class-index.ts';
import { requireLink } from '../../src-engine/scenario/parse.ts';
import { parseSimulationOptions, withSimulationDefaults } from '../../src-engine/scenario/simulation-options.ts';
import { audit } from '../../src-engine/simulation/audit.ts';
import type { QueueResult } from '../../src-engine/simulation/result.ts';
import { simulate } from '../../src-engine/simulation/simulate.ts';
import type { SimulationRuns } from '../../src-shared/api/simulation.ts';
import type { RunKindDefinitions } from '../runs/kind.ts';
import { analyzeFully } from './analysis.ts';

function capacitiesOf(analysis: Analysis, wanted: (key: string, audited: boolean) => boolean): Record<string, number> {
  return Object.fromEntries(
    Object.entries(analysis.methods).flatMap(([key, answer]) =>
      !isDeclined(answer) && answer.capacity !== null && wanted(key, 'audit' in answer) ? [[key, answer.capacity]] : [],
    ),
  );
}

function withAudits(analysis: Analysis, queues: Record<string, QueueResult>): Analysis {
  const audits = Object.entries(queues).map(([key, queue]) => [key, queue[analysis.target.measure]] as const);
  return withSimulation(analysis, { audits: Object.fromEntries(audits) });
}

export const simulationRuns: RunKindDefinitions<SimulationRuns> = {
  simulation: {
    title: 'Simulation',
    prepare({ rules, ...options }, scenario) {
      requireLink(scenario);
      return { rules, ...withSimulationDefaults(options) };
    },
    async execute({ rules, ...options }, { scenario: bound, workers, report }) {
      const scenario = requireLink(bound);
      const analysis =
        rules && (await workers.run('analyze', { scenario, options: { effort: 'live', methods: rules } }));
      const alongside = analysis && capacitiesOf(analysis, (key) => rules.includes(key));
      return simulate(scenario, { ...parseSimulationOptions(options), alongside }, workers, report);
    },
  },

  audit: {
    title: 'Audit',
    prepare({ className, ...options }, scenario) {
      classIndexOf(requireLink(scenario), className);
      return { className, ...withSimulationDefaults(options) };
    },
    async execute({ className, ...options }, context) {
      const analysis = await analyzeFully(className, context);
      const capacities = capacitiesOf(analysis, (_, audited) => !audited);
      if (Object.keys(capacities).length === 0) return analysis;
      const scenario = requireLink(context.scenario);
      const queues = await audit(scenario, capacities, parseSimulationOptions(options), context.workers, (progress) =>
        context.report({ ...progress, partial: progress.partial && withAudits(analysis, progress.partial) }),
      );
      return withAudits(analysis, queues);
    },
  },
};
