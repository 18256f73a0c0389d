import type { FrameShape } from './frame.ts';

/**
 * Who holds the slots of one frame. Each holder gets one run of slots, laid along a carrier and wrapped on to the next
 * (McNaughton, 1959). A run is no longer than a carrier, so no terminal sends on two carriers at once.
 */
export class FramePlan {
  /** The terminals that hold a slot, in the order of their runs; the first `holderCount` are in use. */
  readonly holders: Int32Array;
  holderCount = 0;
  /** By terminal: all its slots, and those of them that it asked for. The rest are free ones. */
  readonly slots: Int32Array;
  readonly realTimeSlots: Int32Array;
  readonly dataSlots: Int32Array;
  unassigned: number;
  readonly shape: FrameShape;

  constructor(shape: FrameShape, terminals: number) {
    this.shape = shape;
    this.holders = new Int32Array(terminals);
    this.slots = new Int32Array(terminals);
    this.realTimeSlots = new Int32Array(terminals);
    this.dataSlots = new Int32Array(terminals);
    this.unassigned = shape.trafficSlots;
  }

  /** Gives as many of `wanted` as the frame and the terminal's one carrier allow, and says how many. */
  grant(terminal: number, wanted: number): number {
    const held = this.slots[terminal];
    const granted = Math.min(wanted, this.shape.slotsPerCarrier - held, this.unassigned);
    if (held === 0 && granted > 0) this.holders[this.holderCount++] = terminal;
    this.slots[terminal] = held + granted;
    this.unassigned -= granted;
    return granted;
  }

  clear(): void {
    for (let i = 0; i < this.holderCount; i++) {
      const terminal = this.holders[i];
      this.slots[terminal] = this.realTimeSlots[terminal] = this.dataSlots[terminal] = 0;
    }
    this.holderCount = 0;
    this.unassigned = this.shape.trafficSlots;
  }
}

/** The place in time of the `nth` earliest slot of a run: the part that wrapped on to the next carrier comes first. */
export function columnOf(nth: number, firstColumn: number, runLength: number, slotsPerCarrier: number): number {
  const wrapped = Math.max(0, firstColumn + runLength - slotsPerCarrier);
  return nth < wrapped ? nth : firstColumn + nth - wrapped;
}
