import type { Random } from '../numerics/random.ts';
import { binArrivals } from '../simulation/arrivals/bins.ts';
import type { Source } from '../sources/source.ts';
import type { Series } from './series.ts';

/** One source's bits in each of a row of slots. */
export function samplePath(source: Source, slotSeconds: number, slots: number, random: Random): Series {
  const bits = new Float64Array(slots);
  const classes = [{ name: 'Model', count: 1, source, phase: 'aligned', emission: 'even' } as const];
  binArrivals(classes, random, slotSeconds, slots * slotSeconds).fill(bits);
  return { slotSeconds, bits };
}
