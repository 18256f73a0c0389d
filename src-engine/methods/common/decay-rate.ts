import { findRoot } from '../../numerics/roots.ts';

const WIDENING = 8;
const MAX_WIDENINGS = 40;

/**
 * The θ, per bit, at which an effective bandwidth equals the capacity: the queue's tail falls as e^{−θB}. Infinite if
 * the capacity is never reached.
 */
export function decayRate(effectiveBandwidth: (theta: number) => number, capacityBps: number): number {
  const excess = (theta: number) => effectiveBandwidth(theta) - capacityBps;
  let theta = 1 / capacityBps;
  const above = excess(theta) > 0;
  for (let count = 0; count < MAX_WIDENINGS; count++) {
    const next = above ? theta / WIDENING : theta * WIDENING;
    if (excess(next) > 0 !== above) return findRoot(excess, theta, next, 1e-11);
    theta = next;
  }
  return above ? 0 : Infinity;
}
