import { estimateGamma } from './gamma.ts';
import { sampleLogMgf } from './log-mgf.ts';
import { momentsOf } from './moments.ts';
import { perSeries } from './per-series.ts';
import type { Series } from './series.ts';
import { circularExcesses } from './windows.ts';

/** Every window below 32 slots is measured; beyond, sixteen an octave, with straight lines between them. */
const RUNGS_PER_OCTAVE = 16;

interface Rung {
  logMgf(s: number): number;
  variance: number;
}

/** The law of the bits that a series sends in `slots` slots when replayed in a circle from a random start. */
export const replayedWork = perSeries((series) => {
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
});

/**
 * θ ↦ lim ln E e^{θA(t)} / θt in b/s, for a series whose γ has settled: the growth of the log-MGF across γ's window, so
 * that it agrees with γ at small θ. At large θ a long window's estimate rests on the one largest burst and falls short.
 * Under positive correlation every finite window's value lies below the limit, so the largest of them is taken.
 */
export function limitingBandwidth(series: Series): (theta: number) => number {
  const { slotSeconds } = series;
  const { gamma, windowSeconds } = estimateGamma(series);
  const { logMgf } = replayedWork(series);
  const window = Math.round(windowSeconds / slotSeconds);
  const shortest = gamma * slotSeconds >= momentsOf(series).variance ? 1 : window;
  return (theta) => {
    let growth = (logMgf(theta, 2 * window) - logMgf(theta, window)) / window;
    for (let slots = shortest; slots <= window; slots *= 2) growth = Math.max(growth, logMgf(theta, slots) / slots);
    return growth / (theta * slotSeconds);
  };
}
