import { isDeclined } from '../declined.ts';
import { formatTime } from '../scenario/format.ts';
import { totalMeanBps } from '../scenario/multiplex.ts';
import { declineClass } from './common/aggregate.ts';
import type { Method } from './method.ts';

/** The packets of one class. `scv` is the squared coefficient of variation of one source's intervals, in the long run. */
interface Stream {
  count: number;
  packetsPerSecond: number;
  packetBits: number;
  scv: number;
}

/** Whitt's Queueing Network Analyzer (1983): the superposition as one renewal process, in a GI/G/1 queue. */
function meanWaitSeconds(streams: Stream[], capacityBps: number, load: number): number {
  const packetsPerSecond = streams.reduce((sum, stream) => sum + stream.count * stream.packetsPerSecond, 0);
  const perPacket = (value: (stream: Stream) => number) =>
    streams.reduce((sum, stream) => sum + stream.count * stream.packetsPerSecond * value(stream), 0) / packetsPerSecond;
  const effectiveSources = packetsPerSecond / perPacket((stream) => stream.packetsPerSecond);
  const weight = 1 / (1 + 4 * (1 - load) ** 2 * (effectiveSources - 1));
  const arrivalScv = weight * perPacket(({ scv }) => scv) + 1 - weight;
  const meanBits = perPacket(({ packetBits }) => packetBits);
  const variability = arrivalScv + perPacket(({ packetBits }) => (packetBits / meanBits - 1) ** 2);
  // Krämer and Langenbach-Belz's correction for arrivals smoother than Poisson.
  const smoothing = arrivalScv < 1 ? Math.exp((-2 * (1 - load) * (1 - arrivalScv) ** 2) / (3 * load * variability)) : 1;
  return ((meanBits / capacityBps) * load * variability * smoothing) / (2 * (1 - load));
}

export const qna: Method = {
  key: 'qna',
  title: 'QNA',
  summary: "A packet's mean wait, from two moments of the arrivals. It gives no capacity.",
  front: false,
  order: 110,
  rule(classes) {
    const streams: Stream[] = [];
    for (const trafficClass of classes) {
      const { packetBits, gamma, meanBps } = trafficClass.source;
      if (packetBits === undefined) return declineClass(trafficClass, 'does not send packets');
      if (isDeclined(gamma)) return declineClass(trafficClass, gamma.notApplicable);
      const scv = gamma / (meanBps * packetBits);
      streams.push({ count: trafficClass.count, packetsPerSecond: meanBps / packetBits, packetBits, scv });
    }
    return {
      explain(_, { capacityBps }) {
        const load = totalMeanBps(classes) / capacityBps;
        if (load >= 1) return { meanDelay: null, notes: ['The wait grows without limit on an overloaded link.'] };
        const meanDelay = meanWaitSeconds(streams, capacityBps, load);
        return { meanDelay, notes: [`A packet waits about ${formatTime(meanDelay, 2)} on average before it is sent.`] };
      },
    };
  },
};
