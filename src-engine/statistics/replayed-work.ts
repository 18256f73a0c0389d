import { sampleLogMgf } from './log-mgf.ts';
import { momentsOf } from './moments.ts';
import type { Series } from './series.ts';
import { circularExcesses } from './windows.ts';

/** Every window below 32 slots is measured; beyond, sixteen an octave, with straight lines between them. */
const RUNGS_PER_OCTAVE = 16;

interface Rung {
  logMgf(s: number): number;
  variance: number;
}

/** The law of the bits that a series sends in `slots` slots when replayed in a circle from a random start. */
export function replayedWork(series: Series) {
  const length = series.bits.length;
  const { mean } = momentsOf(series);
  const rungs = new Map<number, Rung>();

  function rung(slots: number): Rung {
    let measured = rungs.get(slots);
    if (!measured) {
      const excesses = circularExcesses(series, slots);
      let squares = 0;
      for (let i = 0; i < excesses.length; i++) squares += excesses[i] * excesses[i];
      measured = { logMgf: sampleLogMgf(excesses), variance: squares / excesses.length };
      rungs.set(slots, measured);
    }
    return measured;
  }

  function interpolate(slots: number, read: (rung: Rung) => number): number {
    // A whole lap sends exactly the mean.
    const rest = slots % length;
    if (rest === 0) return 0;
    const spacing = Math.max(1, 2 ** Math.floor(Math.log2(rest)) / RUNGS_PER_OCTAVE);
    const below = rest - (rest % spacing);
    if (below === rest) return read(rung(below));
    const above = Math.min(length, below + spacing);
    const share = (rest - below) / (above - below);
    return (1 - share) * read(rung(below)) + share * read(rung(above));
  }

  return {
    logMgf: (s: number, slots: number) => s * mean * slots + interpolate(slots, ({ logMgf }) => logMgf(s)),
    variance: (slots: number) => interpolate(slots, ({ variance }) => variance),
  };
}
