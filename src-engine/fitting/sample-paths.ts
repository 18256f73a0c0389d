import { decline, type OrDeclined } from '../declined.ts';
import type { Random } from '../numerics/random.ts';
import { clamp } from '../numerics/vectors.ts';
import type { Source } from '../sources/source.ts';
import { samplePath } from '../statistics/sample-path.ts';
import type { Series } from '../statistics/series.ts';

const TOTAL_SLOTS = 2 ** 20;
const LONGEST_PATH = 2 ** 18;
const [LEAST_PATHS, MOST_PATHS] = [4, 100];
const MOST_PACKETS = 3e7;

/** Independent runs of a model, each measured as the trace was: in the same slots, and for as long, up to 262,144 slots. */
export function samplePaths(source: Source, { bits, slotSeconds }: Series, random: Random): OrDeclined<Series[]> {
  const packetsPerSlot = source.packetBits ? (source.meanBps * slotSeconds) / source.packetBits : 0;
  const affordable = Math.min(TOTAL_SLOTS, MOST_PACKETS / packetsPerSlot);
  const slots = Math.min(bits.length, LONGEST_PATH);
  if (affordable < slots) return decline('it sends too many packets to simulate: choose a shorter window');
  const count = Math.min(
    clamp(Math.floor(TOTAL_SLOTS / slots), LEAST_PATHS, MOST_PATHS),
    Math.floor(affordable / slots),
  );
  return Array.from({ length: count }, (_, path) => samplePath(source, slotSeconds, slots, random.stream(path)));
}
