import { classIndexOf } from '../../analysis/analyze.ts';
import { buildMultiplex } from '../../scenario/multiplex.ts';
import type { LinkScenario } from '../../scenario/schema.ts';
import type { TaskContext } from '../../tasks.ts';
import { describeTraffic } from '../traffic.ts';

/** The rates that bracket a search. */
export interface Load {
  meanBps: number;
  /** Infinite where there is none. */
  peakBps: number;
  /** The counted class, and the mean rate of one of its sources. */
  classIndex: number;
  sourceMeanBps: number;
}

function describeLoad(input: { scenario: LinkScenario; className?: string }, { series }: TaskContext): Load {
  const link = buildMultiplex(input.scenario, series);
  const classIndex = classIndexOf(link, input.className);
  const { meanBps, peakBps } = describeTraffic(link.classes);
  return { meanBps, peakBps, classIndex, sourceMeanBps: link.classes[classIndex].source.meanBps };
}

export const dimensionTasks = { describeLoad };
