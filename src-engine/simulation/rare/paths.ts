import { logSum } from '../../numerics/log-sum.ts';
import type { Random } from '../../numerics/random.ts';
import { firstAtLeast, normalized, runningSums, sum } from '../../numerics/vectors.ts';
import { likeliest, type Link } from './plan.ts';
import { superpose, Track } from './track.ts';
import type { Traffic } from './traffic.ts';
import type { Route } from './twistable.ts';
import { recentBits, watchQueues, type Watch } from './watch.ts';

/** All that a worker needs to draw paths: plain data. */
export interface Plan {
  routes: Route[];
  /** The chance of drawing each route: half by its part in overflow, and half by its part in loss. */
  odds: number[];
  /** How long each path lasts. */
  horizonSeconds: number;
  watch: Watch;
  /** Paths that share one route, to spread the cost of preparing it. Groups are the independent replications. */
  groupSize: number;
  /** In units of one simulated event. */
  groupCost: number;
  /** Tallies are in units of e^−exponent, the likeliest route's Chernoff bound, so that their squares don't underflow. */
  exponent: number;
  /** What no estimate can exceed, from the sum of every route's bound. */
  bounds: { overflow: number; loss: number };
  /** The most probability that can lie in values too far out for a twist to aim at. */
  unresolved: number;
}

/** One group's mean weighted outcomes. */
export interface GroupTally {
  overflow: number;
  loss: number;
}

/** The window suits all routes but the quickest, which hold this share of the odds. */
const QUICKEST_SHARE = 0.02;
const MOST_CHANCE_MOVE = 1.25;
const LARGEST_GROUP = 48;
/** Long enough that slots of unrelated lengths meet at every phase. */
const CLOCK_SPAN_SECONDS = 1e5;

/**
 * A longer window sees more of each path's loss. But the twist aims at time 0, so weights spread once the queue can move
 * by more than a few times 1/θ within the window, whether by draining or by chance.
 */
function chooseWindow(traffic: Traffic, { capacityBps }: Link, routes: Route[], odds: number[]): number {
  const best = likeliest(routes);
  const { theta } = routes[firstAtLeast(runningSums(odds), QUICKEST_SHARE)];
  const chanceMove = (seconds: number) => traffic.logMgf({ theta, seconds }) - theta * traffic.meanBps * seconds;
  const unitDrainSeconds = 1 / theta / (capacityBps - traffic.meanBps);
  const candidates = [3, 2, 1].map((drain) => drain * unitDrainSeconds);
  const longest =
    candidates.find((seconds) => chanceMove(seconds) - chanceMove(0) <= MOST_CHANCE_MOVE) ?? unitDrainSeconds / 2;
  const seconds = Math.min(longest, best.seconds / 4);
  const slot = traffic.alignedSlotSeconds;
  return slot === null ? seconds : Math.max(1, Math.floor(seconds / slot)) * slot;
}

export function makePlan(traffic: Traffic, link: Link, routes: Route[]): Plan {
  const { exponent, seconds: likeliestSeconds } = likeliest(routes);
  const bounds = routes.map((route) => Math.exp(exponent - route.exponent));
  const excessBits = routes.map(({ theta }, k) => bounds[k] * (1 / theta + traffic.largestPacketBits));
  const lossShares = normalized(routes.map(({ seconds }, k) => excessBits[k] / seconds));
  const odds = Array.from(normalized(bounds), (share, k) => (share + lossShares[k]) / 2);
  const windowSeconds = chooseWindow(traffic, link, routes, odds);
  const horizonSeconds = routes[routes.length - 1].seconds + windowSeconds;
  const { perTwist, perPath } = traffic.cost(horizonSeconds);
  const groupSize = Math.min(LARGEST_GROUP, Math.ceil((3 * perTwist) / perPath));
  return {
    routes,
    odds,
    horizonSeconds,
    watch: {
      ...link,
      windowSeconds,
      atSlotEnds: traffic.alignedSlotSeconds !== null,
      slackBits: 1e-10 * (link.bufferBits + link.capacityBps * likeliestSeconds),
    },
    groupSize,
    groupCost: perTwist + groupSize * perPath,
    exponent,
    bounds: {
      overflow: Math.min(1, sum(bounds) * Math.exp(-exponent)),
      loss: Math.min(1, (sum(excessBits) * Math.exp(-exponent)) / windowSeconds / traffic.meanBps),
    },
    unresolved: Math.max(...routes.filter((_, k) => k % 8 === 0).map(traffic.unresolved)),
  };
}

/**
 * Each call picks a route and draws a group of paths under its twist. A path is shared among the routes in proportion to
 * how likely each is to draw it: the balance heuristic (Veach and Guibas, 1995). Shares that sum to 1 keep the estimate
 * unbiased, and these ones keep each weight bounded.
 */
export function groupDrawer(traffic: Traffic, plan: Plan): (random: Random) => GroupTally {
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
