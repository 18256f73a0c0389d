import { isDeclined } from '../../declined.ts';
import { nelderMead } from '../../numerics/nelder-mead.ts';
import { createSource } from '../../sources/registry.ts';
import { momentsOf } from '../../statistics/moments.ts';
import { noSeries } from '../../tasks.ts';
import type { Fitter } from '../fitter.ts';
import { packetOf } from '../packets.ts';
import { varianceMisfit } from '../variance-misfit.ts';
import { rounded, writeSize, writeTime } from '../written.ts';

/** Var A(w) of a rate that switches between 1 above and 1 below its mean, for times in slots. */
function switchingVariance(alpha: number, minSojourn: number): (slots: number) => number {
  const { workVariance } = createSource({ model: 'pmpp', packet: 1, rates: [0, 2], alpha, minSojourn }, noSeries);
  if (isDeclined(workVariance)) throw new Error(`PMPP ${workVariance.notApplicable}.`);
  return (slots) => workVariance(slots) - slots;
}

/** The rates lie either side of the mean and keep a slot's variance; α and the least sojourn follow the variance-time curve. */
export const pmpp: Fitter = {
  model: 'pmpp',
  fit(series) {
    const packet = packetOf(series);
    if (isDeclined(packet)) return packet;
    const { mean, variance } = momentsOf(series);
    const noise = packet.packetBits * mean;
    const modelAt = ([angle, logSojourn]: number[]) => {
      const [alpha, minSojourn] = [1.5 + 0.45 * Math.sin(angle), Math.exp(logSojourn)];
      const switching = switchingVariance(alpha, minSojourn);
      const swing = Math.min(mean, Math.sqrt((variance - noise) / switching(1)));
      return { alpha, minSojourn, swing, variance: (slots: number) => noise * slots + swing ** 2 * switching(slots) };
    };
    const misfit = (point: number[]) =>
      point[1] < Math.log(0.01) || point[1] > Math.log(series.bits.length)
        ? Infinity
        : varianceMisfit(series, modelAt(point).variance, 1);
    const { alpha, minSojourn, swing } = modelAt(nelderMead(misfit, [0, 0], 0.7, 2e-3).at);
    return {
      source: {
        model: 'pmpp',
        packet: writeSize(packet.packetBits),
        rates: [mean - swing, mean + swing].map((bits) => rounded(bits / packet.packetBits / series.slotSeconds)),
        alpha: rounded(alpha),
        minSojourn: writeTime(minSojourn * series.slotSeconds),
      },
      notes: [...packet.notes, ...(swing < mean ? [] : ['The trace varies more than two equally likely rates can.'])],
    };
  },
};
