import { InputError } from '../../../src-engine/input-error.ts';
import { counted, formatCount, formatTime } from '../../../src-engine/scenario/format.ts';
import type { Series } from '../../../src-engine/statistics/series.ts';
import type { Job } from '../format.ts';
import { LIMITS } from '../limits.ts';
import { plainChoices, type Notes } from '../notes.ts';
import { NumberList } from '../number-list.ts';

const PACKET_TIMES_KEPT = 1_000_001;
const ROUND_SLOTS_SECONDS = [1e-6, 1e-5, 1e-4, 1e-3, 0.01, 0.1, 1, 10, 60, 300, 3600];

/** Adds packets up slot by slot. Times are whole nanoseconds, so a packet on a slot's edge falls on the right side. */
export class PacketBins {
  packets = 0;
  /** Below zero if a packet preceded the origin; it was not binned, so bin again from there. */
  earliestNs = Infinity;
  private latestNs = -Infinity;
  private reordered = 0;
  private readonly bits = new NumberList();
  private readonly timesNs = new NumberList();
  private readonly slotSeconds?: number;
  private readonly slotNs: number;
  private readonly notes: Notes;

  constructor({ options, notes }: Job) {
    this.notes = notes;
    this.slotSeconds = options.slot;
    // Without a slot the packets are only timed, so that the question can suggest one.
    this.slotNs = options.slot ? Number((options.slot * 1e9).toPrecision(14)) : Infinity;
    notes.applies('slot');
  }

  add(sinceOriginNs: number, bits: number): void {
    if (this.packets++ < PACKET_TIMES_KEPT) this.timesNs.push(sinceOriginNs);
    if (sinceOriginNs < this.latestNs) this.reordered++;
    else this.latestNs = sinceOriginNs;
    if (sinceOriginNs < this.earliestNs) this.earliestNs = sinceOriginNs;
    const slot = Math.floor(sinceOriginNs / this.slotNs);
    if (slot >= LIMITS.slots) throw this.tooManySlots();
    if (slot >= 0) this.bits.addAt(slot, bits);
  }

  private get spanSeconds(): number {
    return (this.latestNs - this.earliestNs) / 1e9;
  }

  private tooManySlots(): InputError {
    const limit = `${formatCount(LIMITS.slots)} slots`;
    return new InputError(
      `is too short: the packets span ${formatTime(this.spanSeconds)} or more, and the limit is ${limit}. Give a longer slot`,
      'slot',
    );
  }

  /** Offers slots that give a series long enough to study, and not nearly all zeros. */
  private offerSlots(): void {
    const mostSlots = Math.min(LIMITS.slots, Math.max(100, 10 * this.packets));
    const fitting = ROUND_SLOTS_SECONDS.filter(
      (slot) => this.spanSeconds / slot <= mostSlots && this.spanSeconds / slot >= 10,
    );
    this.notes.offer('slot', plainChoices(fitting.map((slot) => formatTime(slot))));
  }

  series(startEpochSeconds?: number): Series {
    const { packets, slotSeconds, notes } = this;
    this.offerSlots();
    if (!slotSeconds) {
      const extent = `${counted(packets, 'packet')} in ${formatTime(this.spanSeconds)}`;
      throw notes.question(
        'slot',
        `is needed to add up the packets (${extent}): take one shorter than the time your buffer needs to drain`,
      );
    }
    if (this.reordered)
      notes.warn(`${counted(this.reordered, 'packet')} came out of order; each was counted at its own time.`);
    const timesNs = this.reordered ? this.timesNs.view().sort() : this.timesNs.view();
    const packetGapSeconds = timesNs.subarray(1).map((time, index) => (time - timesNs[index]) / 1e9);
    return { slotSeconds, bits: this.bits.view().slice(), startEpochSeconds, packets, packetGapSeconds };
  }
}
