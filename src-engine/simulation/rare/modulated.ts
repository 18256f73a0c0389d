import { stationaryVector } from '../../numerics/markov.ts';
import type { Random } from '../../numerics/random.ts';
import { sampleMultinomial } from '../../numerics/sampling.ts';
import { dot, normalized, sum } from '../../numerics/vectors.ts';
import { blocksWithin, twistedBlocks, type Block, type Modulated } from './doob.ts';
import type { Track } from './track.ts';
import type { Twistable } from './twistable.ts';

const MOST_PACKET_LOG_GAIN = 60;

function blockRates({ generator, packetsPerSecond }: Modulated, { seconds, h, packetLogGain }: Block) {
  const packets = packetsPerSecond.map((rate) => rate * Math.exp(packetLogGain));
  // A packet is an event that leaves the state as it is.
  const moves = generator.map((row, i) => row.map((rate, j) => (i === j ? packets[i] : (rate * h[j]) / h[i])));
  const leaving = moves.map((row) => sum(row));
  const surplus = leaving.map((rate, i) => rate + generator[i][i] - packetsPerSecond[i]);
  return { seconds, logH: h.map(Math.log), packetLogGain, moves, leaving, surplus };
}

/** Runs one block from `start`, moving `counts` (the copies in each state), and returns its log likelihood ratio. */
function runBlock(
  { bps, packetBits }: Modulated,
  { seconds, logH, packetLogGain, moves, leaving, surplus }: ReturnType<typeof blockRates>,
  start: number,
  counts: Float64Array,
  track: Track,
  random: Random,
): number {
  const last = counts.length - 1;
  let logRatio = -dot(counts, logH);
  let surplusRate = dot(counts, surplus);
  let total = dot(counts, leaving);
  let elapsed = 0;
  for (;;) {
    const wait = random.exponential() / total;
    if (!(elapsed + wait < seconds)) return logRatio - surplusRate * (seconds - elapsed) + dot(counts, logH);
    elapsed += wait;
    logRatio -= surplusRate * wait;

    let pick = random.uniform() * total;
    let from = 0;
    while (from < last && pick >= counts[from] * leaving[from]) pick -= counts[from] * leaving[from++];
    const row = moves[from];
    let to = 0;
    while (to < last && pick >= counts[from] * row[to]) pick -= counts[from] * row[to++];

    if (to === from) {
      track.push(start + elapsed, 0, packetBits);
      logRatio += packetLogGain;
    } else {
      track.push(start + elapsed, bps[to] - bps[from], 0);
      counts[from]--;
      counts[to]++;
      surplusRate += surplus[to] - surplus[from];
      total = dot(counts, leaving);
    }
  }
}

/** Markov fluids and Markov-modulated packets. All the copies move as one chain of counts. */
export function twistableModulated(chain: Modulated, memorySeconds: number): Twistable {
  const { generator, bps, packetsPerSecond, packetBits, copies } = chain;
  const stationary = Array.from(stationaryVector(generator));
  const eventRates = generator.map((row, i) => packetsPerSecond[i] - row[i]);
  return {
    meanBps: copies * (dot(stationary, bps) + packetBits * dot(stationary, packetsPerSecond)),
    reachBps: packetBits > 0 ? Infinity : copies * Math.max(...bps),
    stepSeconds: 1 / Math.max(...eventRates),
    memorySeconds,
    unresolvedPerSecond: 0,
    logMgf(twist) {
      if (twist.theta * packetBits > MOST_PACKET_LOG_GAIN) return Infinity;
      const { entries, logScale } = blocksWithin(chain, twist).h;
      return copies * (logScale + Math.log(dot(stationary, entries.to1DArray())));
    },
    cost: (horizonSeconds) => ({
      perTwist: 3000 + 40 * bps.length ** 2 + bps.length ** 3,
      perPath: 50 + copies * dot(stationary, eventRates) * horizonSeconds * (1 + bps.length / 10),
    }),
    sampler(twist, { horizonSeconds, random }) {
      const blocks = twistedBlocks(chain, twist, horizonSeconds).map((block) => blockRates(chain, block));
      const startWeights = stationary.map((probability, i) => probability * Math.exp(blocks[0].logH[i]));
      const startLogTotal = Math.log(sum(startWeights));
      const startChances = normalized(startWeights);
      return (track) => {
        const counts = sampleMultinomial(copies, startChances, random);
        let logRatio = dot(counts, blocks[0].logH) - copies * startLogTotal;
        let start = -horizonSeconds;
        track.push(start, dot(counts, bps), 0);
        for (const block of blocks) {
          logRatio += runBlock(chain, block, start, counts, track, random);
          start += block.seconds;
        }
        return logRatio;
      };
    },
  };
}
