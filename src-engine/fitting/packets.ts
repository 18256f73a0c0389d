import { decline, type OrDeclined } from '../declined.ts';
import { commonUnitBits } from '../statistics/distribution.ts';
import { momentsOf } from '../statistics/moments.ts';
import type { Series } from '../statistics/series.ts';
import { withoutMemory } from './memory.ts';

/** A common unit smaller than an ATM cell's payload is a unit of measure, not a packet. */
const SMALLEST_PACKET_BITS = 8 * 40;
const BATCHES_A_SLOT = 50;

/** The packet of a modulated Poisson model: the trace's own, or else a batch small enough to leave the rate its share. */
export function packetOf(series: Series): OrDeclined<{ packetBits: number; notes: string[] }> {
  const { total, mean, variance } = momentsOf(series);
  const unit = commonUnitBits(series) ?? 0;
  const known = series.packets ? total / series.packets : unit >= SMALLEST_PACKET_BITS ? unit : undefined;
  const bytes = Math.round((known ?? Math.min(mean / BATCHES_A_SLOT, variance / mean / 4)) / 8);
  const packetBits = known === unit ? unit : 8 * Math.max(1, bytes);
  if (variance <= packetBits * mean) return decline('it is no burstier than Poisson arrivals of its packets');
  const notes = known ? [] : ['The trace lists no packets, so the model sends batches of a size chosen to suit it.'];
  return withoutMemory(series) ?? { packetBits, notes };
}
