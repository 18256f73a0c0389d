import { decline, type OrDeclined } from '../../declined.ts';
import { formatCount } from '../../scenario/format.ts';
import type { Measure } from '../../scenario/multiplex.ts';
import type { MarkovFluidForm } from '../../sources/forms.ts';
import { markovQueue } from './markov-queue.ts';
import { onOffLogLossRate } from './on-off-loss.ts';
import { onOffLogOverflow } from './on-off-overflow.ts';
import type { ExactQueue } from './queue.ts';

const MAX_ON_OFF_SOURCES = 10_000;
const SECONDS_PER_SQUARED_SOURCE = { overflow: 8e-10, loss: 3e-9 };

function mergeIdentical(fluids: MarkovFluidForm[]): MarkovFluidForm[] {
  if (fluids.length === 1) return fluids;
  const merged = new Map<string, MarkovFluidForm>();
  for (const fluid of fluids) {
    const key = [fluid.bps, fluid.generator].join();
    merged.set(key, { ...fluid, copies: fluid.copies + (merged.get(key)?.copies ?? 0) });
  }
  return [...merged.values()];
}

/** Copies of any two-state fluid are on/off sources on top of a constant rate. */
function onOffQueue({ generator, bps, copies: sources }: MarkovFluidForm, measure: Measure): OrDeclined<ExactQueue> {
  if (sources > MAX_ON_OFF_SOURCES) {
    const limit = formatCount(MAX_ON_OFF_SOURCES);
    return decline(`The exact solver takes up to ${limit} identical on/off sources, not ${formatCount(sources)}.`);
  }
  const [off, on] = bps[0] < bps[1] ? [0, 1] : [1, 0];
  const peakBps = bps[on] - bps[off];
  const burstBits = peakBps / generator[on][off];
  const lambda = generator[off][on] / generator[on][off];
  return {
    secondsPerCall: sources ** 2 * SECONDS_PER_SQUARED_SOURCE[measure],
    logValue(capacityBps, bufferBits) {
      const capacity = (capacityBps - sources * bps[off]) / peakBps;
      const system = { sources, lambda, capacity };
      if (measure === 'overflow') return onOffLogOverflow(system, bufferBits / burstBits);
      if (capacity <= 0) return Math.log(peakBps * ((sources * lambda) / (1 + lambda) - capacity));
      return Math.log(peakBps) + onOffLogLossRate(system, bufferBits / burstBits);
    },
  };
}

/** The queue fed by the sum of Markov fluids, none of them constant. */
export function fluidQueue(fluids: MarkovFluidForm[], measure: Measure): OrDeclined<ExactQueue> {
  const kinds = mergeIdentical(fluids);
  if (kinds.length === 1 && kinds[0].bps.length === 2) return onOffQueue(kinds[0], measure);
  return markovQueue(kinds, measure);
}
