import { clamp } from '../../numerics/vectors.ts';
import { isConstant, sendsBursts } from '../../scenario/classes.ts';
import type { TrafficClass } from '../../scenario/multiplex.ts';

/** Times are tried on a fixed ladder, so that sources can keep what they measure at each. */
const RUNGS_PER_OCTAVE = 16;
const OCTAVES = 30;

interface Ladder {
  secondsAt(rung: number): number;
  rungNear(seconds: number): number;
  lowest: number;
  highest: number;
  /** A recording's exponent may dip at several times, so every octave is tried. */
  rugged: boolean;
  /** One slot's frames may fill the buffer by themselves, so the shortest time is always tried. */
  abrupt: boolean;
}

export function ladderFor(classes: TrafficClass[]): Ladder {
  const sources = classes.filter((trafficClass) => !isConstant(trafficClass)).map(({ source }) => source);
  const slots = sources.flatMap(({ generator }) => (generator.level === 'slotted' ? generator.slotSeconds : []));
  const bursts = classes.some(sendsBursts);
  const slotted = slots.length > 0 && slots.length === sources.length && !bursts;
  const memories = sources
    .map(({ memorySeconds, packetBits = 0, meanBps }) => memorySeconds || packetBits / meanBps)
    .filter((time) => time > 0 && time < Infinity);
  const times = slots.length > 0 ? slots : memories;
  const unitSeconds = times.length > 0 ? Math.min(...times) : 1;
  const lengths = sources.flatMap(({ form }) =>
    form?.kind === 'recorded' ? form.series.bits.length * form.series.slotSeconds : [],
  );
  const rungNear = (seconds: number) => Math.round(RUNGS_PER_OCTAVE * Math.log2(seconds / unitSeconds));
  const lowest = slotted ? 0 : -OCTAVES * RUNGS_PER_OCTAVE;
  const units = (rung: number) => (bursts && rung === lowest ? 0 : 2 ** (rung / RUNGS_PER_OCTAVE));
  return {
    secondsAt: (rung) => unitSeconds * (slotted ? Math.round(units(rung)) : units(rung)),
    rungNear,
    lowest,
    highest: Math.min(OCTAVES * RUNGS_PER_OCTAVE, rungNear(Math.max(...lengths, 0) || Infinity)),
    rugged: lengths.length > 0,
    abrupt: slotted || bursts,
  };
}

/** The rung with the least exponent: downhill by octaves from `start`, then by ever smaller steps. */
export function lowestRung(exponentAt: (rung: number) => number, ladder: Ladder, start: number): number {
  const { lowest, highest, rugged, abrupt } = ladder;
  let best = clamp(start, lowest, highest);
  const improve = (rung: number) => {
    const better = rung >= lowest && rung <= highest && exponentAt(rung) < exponentAt(best) * (1 - 1e-7);
    if (better) best = rung;
    return better;
  };
  // Over too short a time, no burst can fill the buffer.
  while (exponentAt(best) === Infinity && best + RUNGS_PER_OCTAVE <= highest) best += RUNGS_PER_OCTAVE;
  if (rugged) for (let rung = 0; rung <= highest; rung += RUNGS_PER_OCTAVE) improve(rung);
  for (let step = RUNGS_PER_OCTAVE; step >= 1; step /= 2) while (improve(best - step) || improve(best + step));
  if (abrupt) improve(lowest);
  return best;
}
