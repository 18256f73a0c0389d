import { firstAtLeast, normalized, runningSums, sum } from '../../numerics/vectors.ts';
import type { Link } from '../queue/link.ts';
import { likeliest } from './routes.ts';
import type { TwistableTraffic } from './traffic.ts';
import type { Route } from './twistable.ts';
import type { Watch } from './watch.ts';

/** All that a worker needs to draw paths: plain data. */
export interface RarePlan {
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

/** The window suits all routes but the quickest, which hold this share of the odds. */
const QUICKEST_SHARE = 0.02;
const MOST_CHANCE_MOVE = 1.25;
const LARGEST_GROUP = 48;

/**
 * A longer window sees more of each path's loss. But the twist aims at time 0, so weights spread once the queue can move
 * by more than a few times 1/θ within the window, whether by draining or by chance.
 */
function chooseWindow(traffic: TwistableTraffic, { capacityBps }: Link, routes: Route[], odds: number[]): number {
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

export function makePlan(traffic: TwistableTraffic, link: Link, routes: Route[]): RarePlan {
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
