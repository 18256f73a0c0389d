import type { Random } from '../../numerics/random.ts';
import type { TrafficClass } from '../../scenario/multiplex.ts';
import type { SlotStream } from '../../sources/generator.ts';
import { openArrivals } from './open.ts';

/** A step that ends within this share of a slot of the slot's end ends with it: the two differ by rounding. */
const TIE = 1e-9;

/** The bits that all classes together send in each of a row of slots of any length. */
export function binArrivals(
  classes: TrafficClass[],
  random: Random,
  slotSeconds: number,
  horizonSeconds: number,
): SlotStream {
  const arrivals = openArrivals(classes, random, horizonSeconds);
  const { seconds, jumpBits, bps } = arrivals.steps;
  const tieSeconds = TIE * slotSeconds;
  let step = seconds.length - 1;
  let stepLeft = 0;
  return {
    fill(bits) {
      for (let slot = 0; slot < bits.length; slot++) {
        let total = 0;
        for (let slotLeft = slotSeconds; slotLeft > tieSeconds;) {
          if (stepLeft === 0) {
            step = (step + 1) % seconds.length;
            if (step === 0) arrivals.refill();
            total += jumpBits[step];
            stepLeft = seconds[step];
          }
          const taken = stepLeft <= slotLeft + tieSeconds ? stepLeft : slotLeft;
          total += bps[step] * taken;
          stepLeft -= taken;
          slotLeft -= taken;
        }
        bits[slot] = total;
      }
    },
  };
}
