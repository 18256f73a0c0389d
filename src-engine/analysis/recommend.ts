import { isDeclined } from '../declined.ts';
import { methodTitle } from '../methods/registry.ts';
import { covers } from '../scenario/envelope.ts';
import { formatProbability, formatRate } from '../scenario/format.ts';
import { verdictOf, type Estimate } from '../simulation/result.ts';
import type { Analysis, Audit, MethodResult, Recommended } from './result.ts';

type Recommendation = Pick<Analysis, 'recommendation' | 'recommended'>;
type Figures = Omit<Analysis, keyof Recommendation>;

interface Candidate {
  method: string;
  capacity: number;
  audit?: Audit;
}

/** Whose figure to offer while nothing has audited any, best first: see docs/which-rule.md. */
const TRUSTED_UNAUDITED = ['cde', 'e-dagger', 'many-sources', 'norros', 'chernoff', 'gaussian', 'e-star'];

function candidatesOf({ methods }: Figures): Candidate[] {
  return Object.entries(methods).flatMap(([method, result]) =>
    isDeclined(result) || result.capacity === null ? [] : [{ method, capacity: result.capacity, audit: result.audit }],
  );
}

/** Many sources alone sees packets and frames fill a small buffer, so no rule that asks for less than it is believed. */
function mostTrusted({ methods }: Figures, open: Candidate[]): Candidate | undefined {
  const named = (key: string) => open.filter(({ method }) => method === key);
  const [first] = TRUSTED_UNAUDITED.flatMap(named);
  const check: MethodResult | undefined = methods['many-sources'];
  if (!first || !check || isDeclined(check)) return first;
  return covers(first.capacity, check.capacity ?? Infinity) ? first : named('many-sources').at(0);
}

function choose(figures: Figures): Recommended | null {
  const all = candidatesOf(figures);
  const solved = all.find(({ method }) => method === 'exact');
  if (solved) return { capacity: solved.capacity, method: 'exact', basis: 'exact' };

  // Less capacity than one that fails can't hold, whatever its own audit happened to see.
  const failingBps = Math.max(...all.map(({ capacity, audit }) => (audit?.verdict === 'unsafe' ? capacity : -1)));
  const open = all.filter(({ capacity }) => capacity > failingBps);
  const atPeak = (capacity: number) => covers(capacity, figures.peakRate ?? Infinity);
  const shown = open.flatMap(({ method, capacity, audit }): Recommended[] =>
    audit?.verdict === 'safe'
      ? [{ capacity, method, basis: audit.by === 'exact' && atPeak(capacity) ? 'bound' : audit.by }]
      : [],
  );
  if (figures.simulatedCapacity !== undefined && figures.simulatedCapacity > failingBps) {
    shown.push({ capacity: figures.simulatedCapacity, method: 'simulation', basis: 'simulation' });
  }
  const cheapest = shown.sort((a, b) => a.capacity - b.capacity).at(0);
  if (cheapest && cheapest.basis !== 'bound') return cheapest;

  const likely = mostTrusted(figures, open);
  if (!likely || likely.capacity >= (cheapest?.capacity ?? Infinity) * 0.99) return cheapest ?? null;
  return { capacity: likely.capacity, method: likely.method, basis: 'unaudited' };
}

function sentence(figures: Figures, { capacity, method, basis }: Recommended): string {
  const { target, peakRate, replayed } = figures;
  const figure = formatRate(capacity, 3, 'up');
  const goal = `${target.measure} within ${formatProbability(target.probability, 3)}`;
  // Packets or frames that arrive together can need more than the peak rate.
  const abovePeak = !covers(peakRate ?? Infinity, capacity);
  const peak = peakRate === null || abovePeak ? '' : `; peak allocation would take ${formatRate(peakRate, 3, 'up')}`;
  const rule = `the ${methodTitle(method)} rule`;
  if (basis === 'bound' && abovePeak) return `${figure} keeps ${goal}: its buffer holds all that can arrive together.`;
  if (basis === 'bound') return `${figure}, the peak rate, keeps ${goal}, and nothing less has been shown to.`;
  if (basis === 'unaudited') {
    const simulated = candidatesOf(figures).some((other) => other.method === method && other.audit);
    const doubt = simulated ? 'simulation has not yet settled that' : 'nothing has audited that yet';
    const bias = method === 'many-sources' ? ', and this rule often asks for too little' : '';
    return `About ${figure} may keep ${goal}, by ${rule}, but ${doubt}${bias}${peak}.`;
  }
  if (basis === 'simulation') {
    const reason = method === 'simulation' ? 'the least capacity' : `${rule}'s figure, the cheapest`;
    return `${figure} keeps ${goal}: it is ${reason} that simulation has shown to hold${peak}.`;
  }
  if (replayed) return `${figure} keeps ${goal} for this recording, as replaying it through the queue shows${peak}.`;
  return `${figure} keeps ${goal}, by the exact solution of the queue${peak}.`;
}

/** The cheapest capacity shown to hold; failing any below the peak, the most trusted estimate, said to be unaudited. */
export function recommend(figures: Figures): Recommendation {
  const recommended = choose(figures);
  const recommendation = recommended
    ? sentence(figures, recommended)
    : 'No rule gives a capacity that can be trusted for this traffic: simulate to find one.';
  return { recommendation, recommended };
}

interface SimulatedFindings {
  /** The target's measure at each method's capacity, by the method's key. */
  audits?: Record<string, Estimate>;
  /** A capacity that a search by simulation showed to hold. */
  safeCapacity?: number;
}

/** Adds what simulation found, and recommends afresh. An exact audit is never replaced. */
export function withSimulation(analysis: Analysis, { audits = {}, safeCapacity }: SimulatedFindings): Analysis {
  const methods = { ...analysis.methods };
  for (const [key, { value, low, high }] of Object.entries(audits)) {
    const result = Object.hasOwn(methods, key) ? methods[key] : undefined;
    if (!result || isDeclined(result) || result.audit?.by === 'exact') continue;
    const verdict = verdictOf({ value, low, high }, analysis.target.probability);
    methods[key] = { ...result, audit: { value, low, high, by: 'simulation', verdict } };
  }
  const figures = { ...analysis, methods, ...(safeCapacity !== undefined && { simulatedCapacity: safeCapacity }) };
  return { ...figures, ...recommend(figures) };
}
