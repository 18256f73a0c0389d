import type { Random } from '../../numerics/random.ts';
import { Track } from './track.ts';
import type { Twistable } from './twistable.ts';

/** On/off sources, each the sum of `group` minisources, that send a packet each time that much has built up. */
interface Packetiser {
  count: number;
  group: number;
  /** Of one minisource. */
  peakBps: number;
  packetBits: number;
}

/**
 * The times at which packets leave, in no order. The fluid only tells how many minisources are on, but they are alike, so
 * each change falls to one of those that could make it, at random.
 */
function packetTimes(
  { events, length }: Track,
  { count, group, peakBps, packetBits }: Packetiser,
  random: Random,
): number[] {
  const times: number[] = [];
  const total = count * group;
  // The source of each minisource, with the `on` that are sending first.
  const owners = Int32Array.from({ length: total }, (_, minisource) => Math.floor(minisource / group));
  const sending = new Int32Array(count);
  const since = new Float64Array(count).fill(events[0]);
  const builtUp = since.map(() => random.uniform());
  let on = 0;

  function catchUp(source: number, now: number): void {
    const packetsPerSecond = (sending[source] * peakBps) / packetBits;
    const packets = builtUp[source] + packetsPerSecond * (now - since[source]);
    for (let n = 1; n <= packets; n++) times.push(since[source] + (n - builtUp[source]) / packetsPerSecond);
    builtUp[source] = packets - Math.floor(packets);
    since[source] = now;
  }

  for (let at = 0; at < 3 * length; at += 3) {
    const change = Math.round(events[at + 1] / peakBps);
    for (let i = 0; i < Math.abs(change); i++) {
      const picked = change > 0 ? on + random.below(total - on) : random.below(on);
      const boundary = change > 0 ? on++ : --on;
      const source = owners[picked];
      [owners[picked], owners[boundary]] = [owners[boundary], source];
      catchUp(source, events[at]);
      sending[source] += Math.sign(change);
    }
  }
  for (let source = 0; source < count; source++) catchUp(source, 0);
  return times;
}

/** Twists the fluid behind the packets, and leaves to chance how they happen to bunch. */
export function twistablePackets(fluid: Twistable, packetiser: Packetiser): Twistable {
  const { count, packetBits } = packetiser;
  // Hoeffding's lemma: each source's work is its fluid's, rounded up or down to whole packets.
  const untwistedVariance = (count * packetBits ** 2) / 4;
  return {
    ...fluid,
    reachBps: Infinity,
    untwistedVariance,
    logMgf: (twist) => fluid.logMgf(twist) + (twist.theta ** 2 * untwistedVariance) / 2,
    cost(horizonSeconds) {
      const { perTwist, perPath } = fluid.cost(horizonSeconds);
      return { perTwist, perPath: 2 * (perPath + count + (fluid.meanBps * horizonSeconds) / packetBits) };
    },
    sampler(twist, stage) {
      const drawFluid = fluid.sampler(twist, stage);
      const flow = new Track();
      return (track) => {
        flow.length = 0;
        const logRatio = drawFluid(flow);
        track.push(-stage.horizonSeconds, 0, 0);
        for (const time of new Float64Array(packetTimes(flow, packetiser, stage.random)).sort())
          track.push(time, 0, packetBits);
        return logRatio;
      };
    },
  };
}
