import { isDeclined } from '../declined.ts';
import { InputError } from '../input-error.ts';
import { covers, totalBurstBits, totalPeakBps } from '../methods/common/aggregate.ts';
import { exact, soleRecording } from '../methods/exact.ts';
import type { Method } from '../methods/method.ts';
import { methods } from '../methods/registry.ts';
import { classIndexOf } from '../scenario/class-index.ts';
import { totalMeanBps, type Multiplex } from '../scenario/multiplex.ts';
import type { ProgressListener } from '../tasks.ts';
import { recommend } from './recommend.ts';
import type { Analysis, AnalysisOptions, Audit, MethodResult } from './result.ts';
import type { Sizing } from './sizing.ts';
import { finiteOrNull, LIVE_SECONDS_PER_CALL, present, Solver } from './solver.ts';
import { warningsFor } from './warnings.ts';

/** About how many exact solves an analysis takes: it sets the pace of the progress bar. */
const USUAL_SOLVES = 30;

export function chosenMethods(keys: string[] | undefined): Method[] {
  const unknown = keys?.find((key) => !methods.some((method) => method.key === key));
  if (unknown === undefined) return methods.filter(({ key }) => keys?.includes(key) ?? true);
  throw new InputError(`no method is called "${unknown}": use ${methods.map(({ key }) => key).join(', ')}`, 'methods');
}

/** What really happens at a capacity, where that can be known without simulating. */
function auditAt(link: Multiplex, capacityBps: number, truth: Sizing | undefined): Audit | undefined {
  const classes = present(link.classes);
  const bufferBits = link.bufferBitsAt(capacityBps);
  const known = (value: number): Audit => {
    // The slack is for the rounding of e^{ln ε} alone.
    const safe = value <= link.target.probability * (1 + 1e-12);
    return { value, low: value, high: value, by: 'exact', verdict: safe ? 'safe' : 'unsafe' };
  };
  const coversPeak = covers(capacityBps, totalPeakBps(classes));
  if (coversPeak && bufferBits >= totalBurstBits(classes)) return known(0);
  const value = truth?.probability(capacityBps, bufferBits) ?? null;
  if (value !== null) return known(value);
  const unstable = link.target.measure === 'overflow' && !coversPeak && covers(totalMeanBps(classes), capacityBps);
  return unstable ? known(1) : undefined;
}

export function analyze(link: Multiplex, options: AnalysisOptions, progress: ProgressListener = () => {}): Analysis {
  const classIndex = classIndexOf(link, options.className);
  const maxSecondsPerCall = options.effort === 'live' ? LIVE_SECONDS_PER_CALL : Infinity;
  let solves = 0;
  const onSolve = () => progress(Math.tanh(++solves / USUAL_SOLVES), 'Solving the queue exactly');
  const exactSolver = new Solver(exact, link, { maxSecondsPerCall, onSolve });
  const truth = exactSolver.sizing();

  const results: Record<string, MethodResult> = {};
  for (const method of chosenMethods(options.methods)) {
    const solver = method === exact ? exactSolver : new Solver(method, link, { maxSecondsPerCall });
    const result = solver.answer(classIndex);
    results[method.key] = result;
    if (isDeclined(result) || result.capacity === null) continue;
    const audit = auditAt(link, result.capacity, isDeclined(truth) ? undefined : truth);
    if (audit) result.audit = audit;
  }

  const classes = present(link.classes);
  const meanRate = totalMeanBps(classes);
  const figures = {
    meanRate,
    peakRate: finiteOrNull(totalPeakBps(classes)),
    utilization: meanRate / link.capacityBps,
    link: { capacity: link.capacityBps, buffer: link.bufferBitsAt(link.capacityBps) },
    target: link.target,
    admittedClass: link.classes[classIndex].name,
    replayed: soleRecording(classes) !== undefined,
    methods: results,
    warnings: warningsFor(link),
  };
  return { ...figures, ...recommend(figures) };
}
