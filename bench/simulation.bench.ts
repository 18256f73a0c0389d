import { availableParallelism } from 'node:os';
import path from 'node:path';
import { RatioTally } from '../src-engine/simulation/interval.ts';
import { simulate } from '../src-engine/simulation/simulate.ts';
import { Compute } from '../src-main/compute/compute.ts';
import { forkChild } from '../src-main/compute/fork.ts';
import { voice } from '../test/engine/links.ts';
import { link, OPTIONS, run } from '../test/engine/simulation/cases.ts';
import { bestSeconds, type Figure, type MissingPeer } from './harness.ts';
import { compilePeer, type Peer } from './peers/compile.ts';

const PACKET_BITS = 1280;
const PACKET_VOICE = link(2.6e6, 100 * PACKET_BITS, [{ count: 100, source: { ...voice, packet: PACKET_BITS } }], {
  loss: 1e-3,
});
const PACKETS_PER_SECOND = (100 * voice.peak * voice.meanOn) / (voice.meanOn + voice.meanOff) / PACKET_BITS;
const NS3_RUNS = 20;

const nanoseconds = (seconds: number) => `${(1e9 * seconds).toPrecision(3)} ns`;

/** The whole of `simulate` on one core, as the peers are timed: by the processor. Its warm-up counts against it. */
async function timeSimulation(scenario, durationSeconds: number) {
  let best = { seconds: Infinity, loss: NaN };
  for (let repeat = 0; repeat < 3; repeat++) {
    const before = process.cpuUsage();
    const { loss } = await run(scenario, { durationSeconds });
    const { user, system } = process.cpuUsage(before);
    best = { seconds: Math.min(best.seconds, (user + system) / 1e6), loss: loss.value };
  }
  return best;
}

async function* besideNs3(ns3: Peer): AsyncGenerator<Figure> {
  const theirLoss = new RatioTally();
  let theirs = Infinity;
  for (let index = 1; index <= NS3_RUNS; index++) {
    const [offered, dropped, seconds] = ns3(600, index);
    theirLoss.add(dropped, offered);
    theirs = Math.min(theirs, seconds / offered);
  }
  const duration = 60_000;
  const { seconds, loss } = await timeSimulation(PACKET_VOICE, duration);
  const ours = seconds / duration / PACKETS_PER_SECOND;
  const detail = `${nanoseconds(ours)} a packet against ${nanoseconds(theirs)}`;
  yield { name: '100 packet voice sources, speed beside ns-3', value: theirs / ours, atLeast: 60, detail };
  const { value, low, high } = theirLoss.interval(0.99);
  const [atLeast, atMost] = [low, high].map((end) => Number((end / value).toFixed(2)));
  const losses = `${loss.toExponential(2)} against ${value.toExponential(2)}; the limits are ns-3's 99% interval`;
  yield { name: '100 packet voice sources, loss beside ns-3', value: loss / value, atLeast, atMost, detail: losses };
}

// In cells a frame: a videoconference and a videophone, each at a load of about 0.85.
const SLOTTED = [
  {
    name: '64 DAR(1) sources',
    atLeast: 2,
    scenario: link(9500, 2000, [
      {
        count: 64,
        source: {
          model: 'dar1',
          slot: 1,
          correlation: 0.98,
          marginal: { type: 'negative-binomial', mean: 130.3, variance: 5536.9, peak: 630 },
        },
      },
    ]),
    model: 'dar1',
    parameters: [64, 9500, 2000, 0.98, 130.3, 5536.9, 630],
  },
  {
    name: '20 AR(1) sources',
    atLeast: 0.7,
    scenario: link(3100, 640, [
      { count: 20, source: { model: 'ar1', slot: 1, correlation: 0.8781, mean: 130, std: 58 } },
    ]),
    model: 'ar1',
    parameters: [20, 3100, 640, 0.8781, 130, 58 ** 2],
  },
];

async function* besideC(loop: Peer): AsyncGenerator<Figure> {
  const slots = 1e7;
  for (const { name, atLeast, scenario, model, parameters } of SLOTTED) {
    const runs = [1, 2].map(() => loop(model, slots, ...parameters));
    const theirs = Math.min(...runs.map(([, , seconds]) => seconds));
    const { seconds, loss } = await timeSimulation(scenario, slots);
    const detail = `${nanoseconds(seconds / slots)} a slot against ${nanoseconds(theirs / slots)}`;
    yield { name: `${name}, speed beside C`, value: theirs / seconds, atLeast, detail };
    yield { name: `${name}, loss beside C`, value: loss / runs[0][1], atLeast: 0.85, atMost: 1.15 };
  }
}

async function inChildren<T>(
  count: number,
  script: string | undefined,
  work: (simulateFor, workers) => Promise<T>,
): Promise<T> {
  const compute = new Compute(forkChild(script), count);
  const workers = compute.workers('batch', new AbortController().signal);
  try {
    return await work((durationSeconds) => simulate(PACKET_VOICE, { ...OPTIONS, durationSeconds }, workers), workers);
  } finally {
    compute.close();
  }
}

async function* scaling(): AsyncGenerator<Figure> {
  const time = (count: number) =>
    inChildren(count, undefined, (simulateFor) => bestSeconds(() => simulateFor(60_000), 2));
  const [one, two] = [await time(1), await time(2)];
  const detail = `${two.toFixed(2)} s against ${one.toFixed(2)} s, on ${availableParallelism()} cores`;
  yield { name: 'two workers beside one', value: one / two, atLeast: 1.8, detail };

  const peak = (durationSeconds: number) =>
    inChildren(1, path.join(import.meta.dirname, 'metered-child.ts'), async (simulateFor, workers) => {
      await simulateFor(durationSeconds);
      return workers.run('peakMegabytes', {});
    });
  const [short, long] = [await peak(15_000), await peak(150_000)];
  yield {
    name: 'memory of a run ten times as long',
    value: long / short,
    atMost: 1.15,
    detail: `${long.toFixed(0)} MB against ${short.toFixed(0)} MB`,
  };
  yield { name: 'memory of a child in the long run', value: long, unit: 'MB', atMost: 200 };
}

export default async function* (): AsyncGenerator<Figure | MissingPeer> {
  const modules = ['core', 'network', 'applications', 'point-to-point'].map((name) => `ns3-${name}`);
  const ns3 = compilePeer('c++', 'voice.cc', 'ns3/nstime.h', modules);
  if (ns3) yield* besideNs3(ns3);
  else yield { name: 'packet voice beside ns-3', install: 'sudo apt-get install g++ libns3-dev' };

  const loop = compilePeer('cc', 'slots.c', 'math.h', ['m']);
  if (loop) yield* besideC(loop);
  else yield { name: 'DAR(1) and AR(1) beside C', install: 'sudo apt-get install gcc' };

  yield* scaling();
}
