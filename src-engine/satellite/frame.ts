import type { Satellite } from './schema.ts';

/** Closer to full than this, no run of any practical length would see the queues settle. */
export const FULL = 0.999;

/** Rounds up, but not for the last bits of a quotient such as 0.27 / 0.03. */
export function wholeUnits(quotient: number): number {
  return Math.ceil(quotient * (1 - 1e-12));
}

/** A piggybacked request rides in a cell's header, so that frame has no reservation section. */
export function requestSlotsOf({ requests, requestSlots, terminals }: Satellite): number {
  return requests === 'piggyback' ? 0 : (requestSlots ?? terminals);
}

/** The cell slots that the reservation section takes from each frame. */
export function requestOverheadSlots(satellite: Satellite): number {
  return wholeUnits((requestSlotsOf(satellite) * (satellite.requestSize ?? 0)) / satellite.cell);
}

export interface FrameShape {
  slotsPerCarrier: number;
  overheadSlots: number;
  trafficSlots: number;
  /** With fewer terminals than carriers, some traffic slots can go to no one. */
  usableSlots: number;
  /** From a request at the start of one frame to the first frame that starts after its grant is back. */
  grantLagFrames: number;
}

export function frameShapeOf(satellite: Satellite): FrameShape {
  const overheadSlots = requestOverheadSlots(satellite);
  const slotsPerCarrier = satellite.slotsPerFrame / satellite.carriers;
  const trafficSlots = satellite.slotsPerFrame - overheadSlots;
  return {
    slotsPerCarrier,
    overheadSlots,
    trafficSlots,
    usableSlots: Math.min(trafficSlots, satellite.terminals * slotsPerCarrier),
    grantLagFrames: wholeUnits(satellite.roundTrip / satellite.frame),
  };
}
