import { isDeclined } from '../declined.ts';
import { exact } from '../methods/exact.ts';
import { chosenMethods } from '../methods/registry.ts';
import { classIndexOf } from '../scenario/class-index.ts';
import { soleRecording } from '../scenario/classes.ts';
import { envelopeOf, isOverloaded, mostBacklogBits } from '../scenario/envelope.ts';
import type { Multiplex } from '../scenario/multiplex.ts';
import type { ProgressListener } from '../tasks.ts';
import { recommend } from './recommend.ts';
import type { Analysis, AnalysisOptions, Audit, MethodResult } from './result.ts';
import type { Sizing } from './sizing.ts';
import { finiteOrNull, MAX_SECONDS_PER_CALL, Solver } from './solver.ts';
import { warningsFor } from './warnings.ts';

/** About how many exact solves an analysis takes: it sets the pace of the progress bar. */
const USUAL_SOLVES = 30;

/** What really happens at a capacity, where that can be known without simulating. */
function auditAt(link: Multiplex, capacityBps: number, truth: Sizing | undefined): Audit | undefined {
  const envelope = envelopeOf(link.classes);
  const bufferBits = link.bufferBitsAt(capacityBps);
  const known = (value: number): Audit => {
    // The slack is for the rounding of e^{ln ε} alone.
    const safe = value <= link.target.probability * (1 + 1e-12);
    return { value, low: value, high: value, by: 'exact', verdict: safe ? 'safe' : 'unsafe' };
  };
  if (bufferBits >= mostBacklogBits(envelope, capacityBps)) return known(0);
  const value = truth?.probability(capacityBps, bufferBits) ?? null;
  if (value !== null) return known(value);
  return link.target.measure === 'overflow' && isOverloaded(envelope, capacityBps) ? known(1) : undefined;
}

export function analyze(link: Multiplex, options: AnalysisOptions, progress: ProgressListener = () => {}): Analysis {
  const classIndex = classIndexOf(link, options.className);
  const maxSecondsPerCall = MAX_SECONDS_PER_CALL[options.effort];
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

  const { meanBps, peakBps } = envelopeOf(link.classes);
  const figures = {
    meanRate: meanBps,
    peakRate: finiteOrNull(peakBps),
    utilization: meanBps / link.capacityBps,
    link: { capacity: link.capacityBps, buffer: link.bufferBitsAt(link.capacityBps), bufferLimits: link.bufferLimits },
    target: link.target,
    admittedClass: link.classes[classIndex].name,
    replayed: soleRecording(link.classes) !== undefined,
    methods: results,
    warnings: warningsFor(link),
  };
  return { ...figures, ...recommend(figures) };
}
