const BINS_AN_OCTAVE = 64;
const BINS_A_NAT = BINS_AN_OCTAVE / Math.LN2;

/** Enough for the longest replication. Bins are about 1% of a frame wide near zero, and 1% of the wait further out. */
export const WAIT_BINS = 23 * BINS_AN_OCTAVE;

export function waitBinOf(frames: number): number {
  return Math.floor(Math.log(1 + frames) * BINS_A_NAT);
}

/** Where a bin starts, in frames. */
export function waitOfBin(bin: number): number {
  return Math.expm1(bin / BINS_A_NAT);
}
