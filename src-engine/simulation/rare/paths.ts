import { logSum } from '../../numerics/log-sum.ts';
import type { Random } from '../../numerics/random.ts';
import { firstAtLeast, runningSums } from '../../numerics/vectors.ts';
import type { RarePlan } from './plan.ts';
import { superpose, Track } from './track.ts';
import type { TwistableTraffic } from './traffic.ts';
import { recentBits, watchQueues } from './watch.ts';

/** One group's mean weighted outcomes. */
export interface GroupTally {
  overflow: number;
  loss: number;
}

/** Long enough that slots of unrelated lengths meet at every phase. */
const CLOCK_SPAN_SECONDS = 1e5;

/**
 * Each call picks a route and draws a group of paths under its twist. A path is shared among the routes in proportion to
 * how likely each is to draw it: the balance heuristic (Veach and Guibas, 1995). Shares that sum to 1 keep the estimate
 * unbiased, and these ones keep each weight bounded.
 */
export function groupDrawer(traffic: TwistableTraffic, plan: RarePlan): (random: Random) => GroupTally {
  const { routes, odds, horizonSeconds, watch, groupSize, exponent } = plan;
  const lengths = routes.map(({ seconds }) => seconds);
  const sums = runningSums(odds);
  const offsets = routes.map(
    (route, k) =>
      Math.log(odds[k]) + route.exponent - route.theta * (watch.bufferBits + watch.capacityBps * route.seconds),
  );
  const track = new Track();
  return (random) => {
    const chosen = firstAtLeast(sums, random.uniform() * sums[sums.length - 1]);
    const stage = {
      horizonSeconds,
      clockSeconds: watch.atSlotEnds ? null : random.uniform() * CLOCK_SPAN_SECONDS,
      random,
    };
    const draw = superpose(traffic.classes.map((twistable) => twistable.sampler(routes[chosen], stage)));
    const tally = { overflow: 0, loss: 0 };
    for (let path = 0; path < groupSize; path++) {
      track.length = 0;
      const logRatio = draw(track);
      const { overflow, lostBps } = watchQueues(track, watch);
      if (overflow === 0 && lostBps === 0) continue;
      const scores = recentBits(track, lengths).map((bits, k) => offsets[k] + routes[k].theta * bits);
      const weight = Math.exp(scores[chosen] - logSum(scores) - logRatio + exponent) / odds[chosen] / groupSize;
      tally.overflow += weight * overflow;
      tally.loss += (weight * lostBps) / traffic.meanBps;
    }
    return tally;
  };
}
