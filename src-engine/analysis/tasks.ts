import { buildMultiplex } from '../scenario/multiplex.ts';
import type { LinkScenario } from '../scenario/schema.ts';
import type { TaskContext, TaskMap } from '../tasks.ts';
import { analyze } from './analyze.ts';
import { bufferCurves } from './buffer-curves.ts';
import { admissibleRegion, type RegionOptions } from './region.ts';
import type { AnalysisOptions } from './result.ts';

interface Input<Options> {
  scenario: LinkScenario;
  options: Options;
}

export const analysisTasks = {
  analyze: ({ scenario, options }: Input<AnalysisOptions>, { series, progress }: TaskContext) =>
    analyze(buildMultiplex(scenario, series), options, progress),
  bufferCurves: ({ scenario, options }: Input<AnalysisOptions>, { series, progress }: TaskContext) =>
    bufferCurves(buildMultiplex(scenario, series), options, progress),
  region: ({ scenario, options }: Input<RegionOptions>, { series, progress }: TaskContext) =>
    admissibleRegion(buildMultiplex(scenario, series), options, progress),
} satisfies TaskMap;
