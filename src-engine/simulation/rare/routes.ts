import { decline, isDeclined, type OrDeclined } from '../../declined.ts';
import { minimize } from '../../numerics/minimize.ts';
import { clamp } from '../../numerics/vectors.ts';
import type { Link } from '../queue/link.ts';
import type { TwistableTraffic } from './traffic.ts';
import type { Route } from './twistable.ts';

/** Routes this much less likely than the best, in ln, are left out: they hold about 1e-4 of the probability. */
const NEGLIGIBLE = 7;
/** A quick overflow can count for far more of the loss than of the time. */
const NEGLIGIBLE_IF_QUICK = 12;
/** Chernoff's bound is about ten times the truth here, so this is a probability near 1e-2. */
const LEAST_EXPONENT = 2;
/** How much of a route's exponent may be left to chance before its weights grow wild. */
const MOST_UNTWISTED = 1.5;
const SCAN_RATIO = 1.5;
const MOST_ROUTES = 256;
/** In units of one simulated event; beyond it, an estimate would take many minutes. */
const MOST_PATH_COST = 3e6;
const MOST_TWIST_COST = 2e7;

const tooLong = decline(
  'Rare-event simulation would need paths too long to draw: the queue takes too many arrivals to fill at this load.',
);

const common = decline('Overflow is common here, so plain simulation serves better than rare-event simulation.');

const bunching = decline(
  'The buffer holds so few packets that their chance bunching overflows it, which rare-event simulation does not aim at.',
);

/** Any θ gives a bound, so the search ends at once if the guess already shows the exponent to be above `enough`. */
function bestRoute(traffic: TwistableTraffic, link: Link, seconds: number, guess: number, enough = Infinity): Route {
  const bits = link.bufferBits + link.capacityBps * seconds;
  const logBound = (logTheta: number) => {
    const theta = Math.exp(logTheta);
    const value = traffic.logMgf({ theta, seconds }) - theta * bits;
    return Number.isFinite(value) ? value : Infinity;
  };
  const step = 0.4;
  let at = Math.log(guess);
  let value = logBound(at);
  if (-value > enough) return { seconds, theta: guess, exponent: -value };
  for (let i = 0; value >= 0 && i < 100; i++) value = logBound((at -= 2 * step));
  for (const direction of [step, -step]) {
    // Near the peak rate the bound flattens out as θ grows, and nothing is gained by following it.
    for (let next = logBound(at + direction); next < value - 1e-6; next = logBound(at + direction)) {
      [at, value] = [at + direction, next];
    }
  }
  const best = minimize(logBound, at - step, at + step, 0.02, at);
  return { seconds, theta: Math.exp(best.at), exponent: -best.value };
}

function leastExponent(routes: Route[]): number {
  return Math.min(...routes.map(({ exponent }) => exponent));
}

/** Rounds a time to what the queue can tell apart. */
function onGrid({ alignedSlotSeconds: slot }: TwistableTraffic, seconds: number): number {
  return slot === null ? seconds : Math.max(1, Math.round(seconds / slot)) * slot;
}

/** From the quickest possible overflow to past the sources' memory, since a mix may have a quick way and a slow one. */
function scan(traffic: TwistableTraffic, link: Link): OrDeclined<Route[]> {
  const pastMemorySeconds = 4 * traffic.memorySeconds;
  if (traffic.cost(pastMemorySeconds / SCAN_RATIO).perTwist > MOST_TWIST_COST) return tooLong;
  const quickest = link.bufferBits / (traffic.reachBps - link.capacityBps);
  const routes: Route[] = [];
  let seconds = Math.max(
    quickest * 1.001,
    1e-3 * Math.min(traffic.stepSeconds, traffic.smallestPacketBits / link.capacityBps),
  );
  const slot = traffic.alignedSlotSeconds;
  if (slot !== null) seconds = (Math.floor(quickest / slot + 1e-9) + 1) * slot;
  for (let theta = 1 / (link.bufferBits + link.capacityBps * seconds); ;) {
    const { perPath, perTwist } = traffic.cost(seconds);
    const risen = routes.length > 0 && routes[routes.length - 1].exponent > leastExponent(routes) + NEGLIGIBLE;
    if (risen && seconds > pastMemorySeconds) return routes;
    if (perTwist > MOST_TWIST_COST || (perPath > MOST_PATH_COST && seconds > pastMemorySeconds)) return tooLong;
    const route = bestRoute(traffic, link, seconds, theta, risen ? leastExponent(routes) + NEGLIGIBLE : Infinity);
    if (route.exponent < LEAST_EXPONENT) return common;
    theta = route.theta * clamp(route.theta / (routes.at(-1) ?? route).theta, 1 / SCAN_RATIO, 1);
    routes.push(route);
    seconds = onGrid(traffic, Math.max(seconds * SCAN_RATIO, seconds + (slot ?? 0)));
  }
}

/** Adds routes between those that matter, until neighbours are close enough to interpolate. */
function refine(traffic: TwistableTraffic, link: Link, scanned: Route[]): Route[] {
  const routes = [...scanned];
  for (let i = 0; i < routes.length - 1;) {
    const [before, after] = [routes[i], routes[i + 1]];
    const middle = onGrid(traffic, Math.sqrt(before.seconds * after.seconds));
    const matters = Math.min(before.exponent, after.exponent) < leastExponent(routes) + NEGLIGIBLE;
    const coarse =
      Math.abs(before.exponent - after.exponent) > 3 || Math.abs(Math.log(before.theta / after.theta)) > 0.2;
    if (matters && coarse && middle > before.seconds * 1.002 && middle < after.seconds) {
      routes.splice(i + 1, 0, bestRoute(traffic, link, middle, after.theta));
    } else i++;
  }
  const within = (margin: number) => (route: Route) => route.exponent < leastExponent(routes) + margin;
  const first = routes.findIndex(within(NEGLIGIBLE_IF_QUICK));
  return routes.slice(Math.max(0, first - 1), routes.findLastIndex(within(NEGLIGIBLE)) + 2);
}

/** So close in time that a path which overflows between two routes is still likely under one of them. */
function interpolate(traffic: TwistableTraffic, knots: Route[]): Route[] {
  const [first, last] = [knots[0], knots[knots.length - 1]];
  const span = Math.log(last.seconds / first.seconds);
  const steps = Math.min(MOST_ROUTES, Math.ceil(2 * span * (leastExponent(knots) + NEGLIGIBLE)));
  const times = Array.from({ length: steps }, (_, i) => onGrid(traffic, first.seconds * Math.exp((span * i) / steps)));
  const between = [...new Set(times)].filter((seconds) => seconds < last.seconds);
  return [
    ...between.map((seconds) => {
      const index = knots.findIndex((knot) => knot.seconds > seconds);
      const [before, after] = [knots[index - 1], knots[index]];
      const share = Math.log(seconds / before.seconds) / Math.log(after.seconds / before.seconds);
      return {
        seconds,
        theta: before.theta * (after.theta / before.theta) ** share,
        exponent: before.exponent + share * (after.exponent - before.exponent),
      };
    }),
    last,
  ];
}

/** Every way to overflow that matters, in order of its length. The capacity must lie between the mean and the reach. */
export function planRoutes(traffic: TwistableTraffic, link: Link): OrDeclined<Route[]> {
  const scanned = scan(traffic, link);
  if (isDeclined(scanned)) return scanned;
  const knots = refine(traffic, link, scanned);
  const likely = knots.filter(({ exponent }) => exponent < leastExponent(knots) + NEGLIGIBLE / 2);
  if (likely.some(({ theta }) => (theta ** 2 * traffic.untwistedVariance) / 2 > MOST_UNTWISTED)) return bunching;
  return traffic.cost(knots[knots.length - 1].seconds).perPath > MOST_PATH_COST ? tooLong : interpolate(traffic, knots);
}

export function likeliest(routes: Route[]): Route {
  return routes.reduce((best, route) => (route.exponent < best.exponent ? route : best));
}
