import { decline } from '../../declined.ts';
import { Complex, ONE } from '../../numerics/complex.ts';
import { EventHeap } from '../../numerics/event-heap.ts';
import { invertLaplace } from '../../numerics/laplace.ts';
import type { Random } from '../../numerics/random.ts';
import { clamp, sum } from '../../numerics/vectors.ts';
import { LONG_RANGE } from '../frames.ts';
import type { FluidStream } from '../generator.ts';
import type { Source } from '../source.ts';
import type { ParetoSojourn } from './pareto.ts';

/** Two states, visited in turn for independent Pareto times. */
export type Sojourns = [ParetoSojourn, ParetoSojourn];

const HEAVY_SOJOURNS = decline(
  'stays in a state for heavy-tailed times, so no buffer brings its effective bandwidth below its highest rate',
);
const NO_FORMULA = decline('has heavy-tailed sojourns, whose exponential moments have no known formula');

/** The variance of the time spent in either state, from its Laplace transform (Cox, Renewal Theory, 1962). */
function occupationVariance([first, second]: Sojourns, seconds: number): number {
  if (seconds === 0) return 0;
  const cycle = first.mean + second.mean;
  const atAnInstant = (first.mean * second.mean) / cycle ** 2;
  const transform = (s: Complex) => {
    const [a, b] = [first.survivalTransform(s), second.survivalTransform(s)];
    const switching = ONE.over(ONE.over(a).plus(ONE.over(b)).minus(s)).scaled(1 / cycle);
    return new Complex(atAnInstant).minus(switching).scaled(2).over(s.power(3));
  };
  return clamp(invertLaplace(transform, seconds), 0, atAnInstant * seconds ** 2);
}

type Properties = Pick<
  Source,
  'gamma' | 'effectiveBandwidth' | 'workLogMgf' | 'workVariance' | 'selfSimilarity' | 'memorySeconds'
>;

/** Of work whose variance is `scale` times that of the time in a state, plus `noiseRate` a second. */
export function alternationProperties(sojourns: Sojourns, scale: number, noiseRate: number): Properties {
  const cycle = sojourns[0].mean + sojourns[1].mean;
  const overStates = (term: (sojourn: ParetoSojourn) => number) =>
    (scale * sum(sojourns.map((sojourn, state) => term(sojourn) * sojourns[1 - state].mean ** 2))) / cycle ** 3;
  const alpha = Math.min(...sojourns.map(({ shape }) => shape));
  const longRange = alpha <= 2 && scale > 0;
  const tail = overStates(({ shape, least }) => (shape === alpha ? least ** alpha : 0));
  const varianceAtOneSecond = (2 * tail) / ((alpha - 1) * (2 - alpha) * (3 - alpha));
  return {
    gamma: longRange ? LONG_RANGE : noiseRate + (scale && overStates(({ variance }) => variance)),
    effectiveBandwidth: longRange ? LONG_RANGE : HEAVY_SOJOURNS,
    workLogMgf: NO_FORMULA,
    workVariance: (seconds) => noiseRate * seconds + scale * occupationVariance(sojourns, seconds),
    selfSimilarity: longRange && alpha < 2 ? { hurst: (3 - alpha) / 2, varianceAtOneSecond } : undefined,
    memorySeconds: longRange ? Infinity : cycle,
  };
}

/** The total rate of `count` sources, each of which starts part-way through a sojourn, as in the stationary state. */
export function alternationStream(sojourns: Sojourns, rates: number[], count: number, random: Random): FluidStream {
  const share = sojourns[1].mean / (sojourns[0].mean + sojourns[1].mean);
  const states = Uint8Array.from({ length: count }, () => (random.uniform() < share ? 1 : 0));
  const switches = new EventHeap(count);
  states.forEach((state, source) => switches.push(source, sojourns[state].sampleRemainder(random)));
  let inSecond = sum(states);
  let now = 0;
  return {
    fill(seconds, totalRates) {
      for (let i = 0; i < seconds.length; i++) {
        seconds[i] = switches.firstTime - now;
        totalRates[i] = (count - inSecond) * rates[0] + inSecond * rates[1];
        if (seconds[i] === Infinity) continue;
        now = switches.firstTime;
        const source = switches.pop();
        const state = (states[source] ^= 1);
        inSecond += state ? 1 : -1;
        switches.push(source, now + sojourns[state].sample(random));
      }
    },
  };
}
