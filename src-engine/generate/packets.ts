import type { Random } from '../numerics/random.ts';
import type { TrafficClass } from '../scenario/multiplex.ts';
import { openArrivals } from '../simulation/arrivals/open.ts';

/** What is within this share of a packet of being one is one: the two differ by rounding. */
const TIE = 1e-9;

type PacketListener = (seconds: number, bits: number, classIndex: number) => void;

/**
 * Every packet before `horizonSeconds`, in order. A class of fluids or frames sends one each time `cutBits` of its total
 * have built up. For one `random`, this is the traffic that `binArrivals` counts.
 */
export function forEachPacket(
  classes: TrafficClass[],
  random: Random,
  horizonSeconds: number,
  cutBits: number,
  listener: PacketListener,
): void {
  const arrivals = openArrivals(classes, random, horizonSeconds);
  const { seconds, classes: flows } = arrivals.steps;
  const sendsPackets = classes.map(({ source }) => source.generator.level === 'packets');
  /** By class: bits that had built up by the start of the step, less those sent since. */
  const owed = new Float64Array(classes.length);

  function sendFlows(step: number, start: number, duration: number): void {
    for (;;) {
      let [first, soonest] = [-1, Infinity];
      for (let index = 0; index < flows.length; index++) {
        const missing = cutBits * (1 - TIE) - owed[index];
        const wait = missing > 0 ? missing / flows[index].bps[step] : 0;
        if (wait < soonest) [first, soonest] = [index, wait];
      }
      if (soonest > duration) break;
      listener(start + soonest, cutBits, first);
      owed[first] -= cutBits;
    }
    for (let index = 0; index < flows.length; index++) owed[index] += flows[index].bps[step] * duration;
  }

  for (let step = 0, now = 0; now < horizonSeconds * (1 - 1e-12); step = (step + 1) % seconds.length) {
    if (step === 0) arrivals.refill();
    for (let index = 0; index < flows.length; index++) {
      const bits = flows[index].jumpBits[step];
      if (!sendsPackets[index]) owed[index] += bits;
      else if (bits > 0) listener(now, bits, index);
    }
    sendFlows(step, now, Math.min(seconds[step], horizonSeconds - now));
    now += seconds[step];
  }
}
