import { InputError } from '../input-error.ts';
import { findRoot } from '../numerics/roots.ts';
import { skewKept, twoStateChain, varianceKept } from './markov/two-state.ts';

/** One on/off source, in bare units. */
export interface OnOffPackets {
  peak: number;
  meanOn: number;
  meanOff: number;
  group: number;
  packet: number;
}

interface MmppMatch {
  source: { model: 'mmpp'; packet: number; generator: number[][]; rates: number[] };
  /** The time over which the variance and the third moment were matched. */
  matchedSeconds: number;
  /** False when that would take a negative rate: the low rate is then 0, and the other three statistics still match. */
  thirdMomentMatched: boolean;
}

/**
 * Heffes and Lucantoni (1986): the two-state MMPP whose packet count has the mean of `count` on/off sources, their
 * variance over one on/off cycle and in the long run, and their third moment over that cycle.
 */
export function matchMmpp({ peak, meanOn, meanOff, group, packet }: OnOffPackets, count: number): MmppMatch {
  if (count < 1) throw new InputError('must be at least 1 to match an MMPP', 'count');
  const cycle = meanOn + meanOff;
  const [on, off] = [meanOn / cycle, meanOff / cycle];
  const [minisources, packetRate] = [count * group, peak / packet];
  const relaxation = 1 / meanOn + 1 / meanOff;
  const mean = minisources * on * packetRate;
  const rateVariance = minisources * on * off * packetRate ** 2;
  // Rounding a source's work to whole packets adds a variance of 1/6, unless it was silent throughout.
  const rounding = (count * (1 - (off * Math.exp(-cycle / meanOff)) ** group)) / 6;

  // An MMPP's count is Poisson given its rate, so the rate must supply only what exceeds Poisson's cumulants.
  const excessOverCycle = rateVariance * cycle ** 2 * varianceKept(relaxation * cycle) + rounding - mean * cycle;
  const excessPerSecond = (2 * rateVariance) / relaxation - mean;
  const reached = excessOverCycle / (excessPerSecond * cycle);
  if (!(excessPerSecond > 0 && reached > 1e-3 && reached < 1)) {
    throw new InputError('leaves these sources too smooth for an MMPP: bursts must hold several packets', 'packet');
  }
  const switching = findRoot((x) => 1 + Math.expm1(-x) / x - reached, 1e-3, 1 / (1 - reached)) / cycle;
  const variance = (excessPerSecond * switching) / 2;
  const thirdOverCycle = rateVariance * (off - on) * packetRate * cycle ** 3 * skewKept(relaxation * cycle);
  const thirdExcess = thirdOverCycle - 3 * excessOverCycle - mean * cycle;
  const thirdCumulant = thirdExcess / (cycle ** 3 * skewKept(switching * cycle));
  const { generator, levels, thirdMomentMatched } = twoStateChain(mean, variance, thirdCumulant, switching);
  return { source: { model: 'mmpp', packet, generator, rates: levels }, matchedSeconds: cycle, thirdMomentMatched };
}
