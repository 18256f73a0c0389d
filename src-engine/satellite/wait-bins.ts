const BINS_AN_OCTAVE = 64;

/** Enough for the longest replication. */
export const WAIT_BINS = 23 * BINS_AN_OCTAVE;

/** Each octave of 1 + frames is cut into equal bins, so a bin spans at most 1/64 of the wait plus a frame. */
export function waitBinOf(frames: number): number {
  const steps = ((1 + frames) * BINS_AN_OCTAVE) | 0;
  const octave = Math.clz32(BINS_AN_OCTAVE) - Math.clz32(steps);
  return (octave - 1) * BINS_AN_OCTAVE + (steps >> octave);
}

/** The wait in frames at a bin's start, or part of the way through it. */
export function waitOfBin(bin: number): number {
  return 2 ** Math.floor(bin / BINS_AN_OCTAVE) * (1 + (bin % BINS_AN_OCTAVE) / BINS_AN_OCTAVE) - 1;
}
