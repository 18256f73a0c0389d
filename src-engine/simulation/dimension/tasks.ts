import { classIndexOf } from '../../scenario/class-index.ts';
import { InputError } from '../../input-error.ts';
import { envelopeOf } from '../../scenario/envelope.ts';
import { buildMultiplex } from '../../scenario/multiplex.ts';
import type { LinkScenario } from '../../scenario/schema.ts';
import type { TaskContext } from '../../tasks.ts';
import type { DimensionQuestion } from './result.ts';

/** The rates that bracket a search. */
export interface Load {
  meanBps: number;
  /** Infinite where there is none. */
  peakBps: number;
  /** The counted class, and the mean rate of one of its sources. */
  classIndex: number;
  sourceMeanBps: number;
}

function describeLoad(input: DimensionQuestion & { scenario: LinkScenario }, { series }: TaskContext): Load {
  const link = buildMultiplex(input.scenario, series);
  const classIndex = classIndexOf(link, input.className);
  const { meanBps, peakBps } = envelopeOf(link.classes);
  const { name, source } = link.classes[classIndex];
  if ((input.find === 'capacity' ? meanBps : source.meanBps) === 0) {
    throw new InputError(`${name} sends nothing, so there is nothing to find: choose other traffic`, 'classes');
  }
  const mostBufferBits = link.bufferBitsAt(Number.MAX_VALUE);
  const unfit = link.classes.find(({ count, source }) => count > 0 && (source.packetBits ?? 0) > mostBufferBits);
  if (unfit && link.target.measure === 'loss') {
    throw new InputError(
      `is smaller than one packet of ${unfit.name}, so any link loses them all: make it larger`,
      'link.buffer',
    );
  }
  return { meanBps, peakBps, classIndex, sourceMeanBps: source.meanBps };
}

export const dimensionTasks = { describeLoad };
