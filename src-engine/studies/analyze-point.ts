import { analyze } from '../analysis/analyze.ts';
import { chosenMethods } from '../methods/registry.ts';
import { classIndexOf } from '../scenario/class-index.ts';
import type { Analysis } from '../analysis/result.ts';
import { Solver, withCount } from '../analysis/solver.ts';
import { warningsFor } from '../analysis/warnings.ts';
import { isDeclined } from '../declined.ts';
import { exact } from '../methods/exact.ts';
import type { Method } from '../methods/method.ts';
import { totalMeanBps, type Measure, type Multiplex } from '../scenario/multiplex.ts';
import type { QuantityKey } from './quantities.ts';
import type { Findings, Reading } from './result.ts';
import type { StudySettings } from './study.ts';

const SIZED: QuantityKey[] = ['capacity', 'audit', 'admitted', 'admittedLoad', 'buffer'];
const MEASURES = ['overflow', 'loss'] as const;

/** An admitted count, and the load that it puts on the link. */
export function admissionReadings(link: Multiplex, className: string | undefined, method: string, count: number) {
  const classes = withCount(link.classes, classIndexOf(link, className), count);
  const readings: Reading[] = [{ quantity: 'admitted', method, value: count }];
  // With none admitted, the other classes may already be too many.
  if (count > 0) readings.push({ quantity: 'admittedLoad', method, value: totalMeanBps(classes) / link.capacityBps });
  return readings;
}

function sizingReadings(link: Multiplex, analysis: Analysis): Reading[] {
  return Object.entries(analysis.methods).flatMap(([method, answer]) => {
    if (isDeclined(answer)) return [];
    const { capacity, buffer, admitted, audit } = answer;
    const readings: Reading[] = [
      { quantity: 'capacity', method, value: capacity },
      { quantity: 'buffer', method, value: buffer },
      { quantity: 'audit', method, value: audit?.value ?? null },
      ...(admitted === null ? [] : admissionReadings(link, analysis.admittedClass, method, admitted)),
    ];
    return readings.filter(({ value }) => value !== null);
  });
}

/** What the rules say at one point. `unaudited` holds the capacities that only simulation can audit, by rule. */
export function analyzePoint(
  link: Multiplex,
  settings: StudySettings,
  alive: () => void,
): Findings & { unaudited: Map<string, number> } {
  const { plot, methods } = settings;
  const sizingBy = (method: Method, measure: Measure) => {
    const target = { ...link.target, measure };
    return new Solver(method, { ...link, target }, { maxSecondsPerCall: Infinity, onSolve: alive }).sizing();
  };
  const probability = (method: Method, measure: Measure) => {
    const sizing = sizingBy(method, measure);
    if (isDeclined(sizing) || !sizing.rule.logProbability) return null;
    return sizing.probability(link.capacityBps, link.bufferBitsAt(link.capacityBps));
  };
  const estimates = MEASURES.filter((measure) => plot.includes(measure)).flatMap((quantity) =>
    chosenMethods(methods).flatMap((method): Reading[] => {
      const value = probability(method, quantity);
      return value === null ? [] : [{ quantity, method: method.key, value }];
    }),
  );
  const { measure } = link.target;
  const solved = estimates.find(({ quantity, method }) => quantity === measure && method === exact.key);
  const truth = solved?.value ?? (plot.includes(measure) ? probability(exact, measure) : null);

  const options = { methods, className: settings.class, effort: 'full' as const };
  const analysis = plot.some((key) => SIZED.includes(key)) ? analyze(link, options, alive) : undefined;
  const refusals = chosenMethods(methods).flatMap((method) => {
    const sizing = sizingBy(method, measure);
    return isDeclined(sizing) ? [`${method.title}: ${sizing.notApplicable}`] : [];
  });
  const unaudited = Object.entries(analysis?.methods ?? {}).flatMap(([key, answer]) =>
    isDeclined(answer) || answer.audit || !answer.capacity ? [] : [[key, answer.capacity] as const],
  );
  return {
    readings: [...estimates, ...(analysis ? sizingReadings(link, analysis) : [])],
    verdict: truth === null ? null : truth <= link.target.probability ? 'safe' : 'unsafe',
    cutShort: false,
    warnings: [...warningsFor(link), ...refusals],
    unaudited: new Map(unaudited),
  };
}
