import { stationaryVector } from '../../numerics/markov.ts';
import type { Random } from '../../numerics/random.ts';
import { sampleMultinomial } from '../../numerics/sampling.ts';
import { dot, firstAtLeast, normalized, sum } from '../../numerics/vectors.ts';
import { blocksWithin, twistedBlocks, type Block, type Modulated } from './doob.ts';
import type { Track } from './track.ts';
import type { Twistable } from './twistable.ts';

const MOST_PACKET_LOG_GAIN = 60;

/** Where each state's events can lead. A packet is an event that leaves the state as it is. */
function targetsOf({ generator, packetsPerSecond }: Modulated): number[][] {
  return generator.map((row, i) => [...row.keys()].filter((j) => (i === j ? packetsPerSecond[i] : row[j]) > 0));
}

function blockRates({ generator, packetsPerSecond }: Modulated, targets: number[][], block: Block) {
  const { seconds, h, packetLogGain } = block;
  const rateSums = targets.map((row, i) => {
    let total = 0;
    return row.map(
      (j) => (total += i === j ? packetsPerSecond[i] * Math.exp(packetLogGain) : (generator[i][j] * h[j]) / h[i]),
    );
  });
  const leaving = rateSums.map((sums) => sums.at(-1) ?? 0);
  const surplus = leaving.map((rate, i) => rate + generator[i][i] - packetsPerSecond[i]);
  return { seconds, logH: h.map(Math.log), packetLogGain, targets, rateSums, leaving, surplus };
}

/** Runs one block from `start`, moving `counts` (the copies in each state), and returns its log likelihood ratio. */
function runBlock(
  { bps, packetBits }: Modulated,
  { seconds, logH, packetLogGain, targets, rateSums, leaving, surplus }: ReturnType<typeof blockRates>,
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
    if (!(elapsed + wait < seconds)) break;
    elapsed += wait;
    logRatio -= surplusRate * wait;

    // Counting comparisons, not branching on them: the branch would be mispredicted half the time.
    const pick = last === 0 ? 0 : (random.uint32() + 0.5) * 2 ** -32 * total;
    let from = 0;
    for (let state = 0, below = 0; state < last; state++)
      from += Number((below += counts[state] * leaving[state]) <= pick);
    const choices = targets[from];
    const to = choices[choices.length === 1 ? 0 : firstAtLeast(rateSums[from], random.uniform() * leaving[from])];

    if (to === from) {
      track.push(start + elapsed, 0, packetBits);
      logRatio += packetLogGain;
    } else {
      track.push(start + elapsed, bps[to] - bps[from], 0);
      counts[from]--;
      counts[to]++;
      surplusRate += surplus[to] - surplus[from];
      total += leaving[to] - leaving[from];
    }
  }
  return logRatio - surplusRate * (seconds - elapsed) + dot(counts, logH);
}

/** Markov fluids and Markov-modulated packets. All the copies move as one chain of counts. */
export function twistableModulated(chain: Modulated, memorySeconds: number): Twistable {
  const { generator, bps, packetsPerSecond, packetBits, copies } = chain;
  const stationary = Array.from(stationaryVector(generator));
  const targets = targetsOf(chain);
  const eventRates = generator.map((row, i) => packetsPerSecond[i] - row[i]);
  return {
    meanBps: copies * (dot(stationary, bps) + packetBits * dot(stationary, packetsPerSecond)),
    reachBps: packetBits > 0 ? Infinity : copies * Math.max(...bps),
    stepSeconds: 1 / Math.max(...eventRates),
    memorySeconds,
    unresolved: () => 0,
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
      const blocks = twistedBlocks(chain, twist, horizonSeconds).map((block) => blockRates(chain, targets, block));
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
