import { isDeclined } from '../../declined.ts';
import { momentsOf } from '../../statistics/moments.ts';
import type { Fitter } from '../fitter.ts';
import { fitModulation } from '../modulation.ts';
import { packetOf } from '../packets.ts';
import { rounded, writeSize } from '../written.ts';

/** After Heffes and Lucantoni (1986): the mean, the variance-time curve and the third moment fix two states. */
export const mmpp: Fitter = {
  model: 'mmpp',
  fit(series) {
    const packet = packetOf(series);
    if (isDeclined(packet)) return packet;
    const { mean } = momentsOf(series);
    const { variance, thirdCumulant, memorySlots } = fitModulation(series, packet.packetBits);
    // Two levels, `below` under the mean and `above` over it: their product is the variance, their difference the skew.
    const skew = thirdCumulant / variance;
    const below = Math.min(mean, (Math.sqrt(skew ** 2 + 4 * variance) - skew) / 2);
    const above = variance / below;
    const [up, down] = [below, above].map((gap) => rounded(gap / (below + above) / (memorySlots * series.slotSeconds)));
    return {
      source: {
        model: 'mmpp',
        packet: writeSize(packet.packetBits),
        rates: [mean - below, mean + above].map((bits) => rounded(bits / packet.packetBits / series.slotSeconds)),
        generator: [
          [-up, up],
          [down, -down],
        ],
      },
      notes: packet.notes,
    };
  },
};
