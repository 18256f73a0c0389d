import { isDeclined } from '../../declined.ts';
import { twoStateChain } from '../../sources/markov/two-state.ts';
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
    const { levels, generator } = twoStateChain(mean, variance, thirdCumulant, 1 / (memorySlots * series.slotSeconds));
    return {
      source: {
        model: 'mmpp',
        packet: writeSize(packet.packetBits),
        rates: levels.map((bits) => rounded(bits / packet.packetBits / series.slotSeconds)),
        generator: generator.map((row) => row.map(rounded)),
      },
      notes: packet.notes,
    };
  },
};
