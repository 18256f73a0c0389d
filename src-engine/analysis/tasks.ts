import { buildMultiplex } from '../scenario/multiplex.ts';
import type { LinkScenario } from '../scenario/schema.ts';
import type { TaskContext, TaskMap } from '../tasks.ts';
import { analyze } from './analyze.ts';
import { bufferCurves } from './buffer-curves.ts';
import type { AnalysisOptions } from './result.ts';

export interface AnalysisInput {
  scenario: LinkScenario;
  options: AnalysisOptions;
}

export const analysisTasks = {
  analyze: ({ scenario, options }: AnalysisInput, { series, progress }: TaskContext) =>
    analyze(buildMultiplex(scenario, series), options, progress),
  bufferCurves: ({ scenario, options }: AnalysisInput, { series, progress }: TaskContext) =>
    bufferCurves(buildMultiplex(scenario, series), options, progress),
} satisfies TaskMap;
