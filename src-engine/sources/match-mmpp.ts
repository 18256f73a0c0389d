import { InputError } from '../input-error.ts';
import { findRoot } from '../numerics/roots.ts';

/** One on/off source, in bare units. */
export interface OnOffPackets {
  peak: number;
  meanOn: number;
  meanOff: number;
  group: number;
  packet: number;
}

export interface MmppMatch {
  source: { model: 'mmpp'; packet: number; generator: number[][]; rates: number[] };
  /** The time over which the variance and the third moment were matched. */
  matchedSeconds: number;
  /** False when that would take a negative rate: the low rate is then 0, and the other three statistics still match. */
  thirdMomentMatched: boolean;
}

/**
 * A two-state rate that relaxes at `relaxation` a second adds up, over t, to an amount whose second and third cumulants
 * are the rate's own times these.
 */
function cumulantFactors(relaxation: number, t: number): [second: number, third: number] {
  const x = relaxation * t;
  return [(2 * (x + Math.expm1(-x))) / relaxation ** 2, (6 * (2 * x + (x + 2) * Math.expm1(-x))) / relaxation ** 3];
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
  const [second, third] = cumulantFactors(relaxation, cycle);
  const mean = minisources * on * packetRate;
  const rateVariance = minisources * on * off * packetRate ** 2;
  // Rounding a source's work to whole packets adds a variance of 1/6, unless it was silent throughout.
  const rounding = (count * (1 - (off * Math.exp(-cycle / meanOff)) ** group)) / 6;

  // An MMPP's count is Poisson given its rate, so the rate must supply only what exceeds Poisson's cumulants.
  const excessOverCycle = rateVariance * second + rounding - mean * cycle;
  const excessPerSecond = (2 * rateVariance) / relaxation - mean;
  const reached = excessOverCycle / (excessPerSecond * cycle);
  if (!(excessPerSecond > 0 && reached > 1e-3 && reached < 1)) {
    throw new InputError('leaves these sources too smooth for an MMPP: bursts must hold several packets', 'packet');
  }
  const switching = findRoot((x) => 1 + Math.expm1(-x) / x - reached, 1e-3, 1 / (1 - reached)) / cycle;
  const variance = (excessPerSecond * switching) / 2;
  const thirdExcess = rateVariance * (off - on) * packetRate * third - 3 * excessOverCycle - mean * cycle;
  const skew = thirdExcess / (variance * cumulantFactors(switching, cycle)[1]);

  const wantedDrop = (Math.sqrt(skew ** 2 + 4 * variance) - skew) / 2;
  const drop = Math.min(mean, wantedDrop);
  const rise = variance / drop;
  const [up, down] = [drop, rise].map((distance) => (switching * distance) / (drop + rise));
  const generator = [
    [-up, up],
    [down, -down],
  ];
  return {
    source: { model: 'mmpp', packet, generator, rates: [mean - drop, mean + rise] },
    matchedSeconds: cycle,
    thirdMomentMatched: wantedDrop <= mean,
  };
}
