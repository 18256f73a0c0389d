import { isDeclined } from '../declined.ts';
import { exact } from '../methods/exact.ts';
import { chosenMethods } from '../methods/registry.ts';
import { soleRecording } from '../scenario/classes.ts';
import { totalMeanBps, type Measure, type Multiplex } from '../scenario/multiplex.ts';
import type { ProgressListener } from '../tasks.ts';
import { classIndexOf } from '../scenario/class-index.ts';
import type { AnalysisOptions, BufferCurves } from './result.ts';
import { MAX_SECONDS_PER_CALL, Solver, withCount } from './solver.ts';

const OCTAVES_BELOW = 6;
const OCTAVES_ABOVE = 3;
/** Past this, the grid is coarse and the rule has no utilization curve, which takes several solves a point. */
const SLOW_SECONDS_PER_CALL = 0.15;

type Curve = (number | null)[];

/** Evenly spaced on a log axis, through the link's own buffer; with none, around 10 ms of its capacity. */
function bufferGrid({ capacityBps, bufferBitsAt }: Multiplex, pointsPerOctave: number): number[] {
  const centreBits = bufferBitsAt(capacityBps) || capacityBps / 100;
  const length = (OCTAVES_BELOW + OCTAVES_ABOVE) * pointsPerOctave + 1;
  return Array.from({ length }, (_, index) => centreBits * 2 ** (index / pointsPerOctave - OCTAVES_BELOW));
}

function estimateCurve(solver: Solver, link: Multiplex, bufferBits: number[]): Curve | undefined {
  const sizing = solver.sizing();
  if (isDeclined(sizing) || !sizing.rule.logProbability) return undefined;
  return bufferBits.map((bits) => sizing.probability(link.capacityBps, bits));
}

function utilizationCurve(solver: Solver, link: Multiplex, index: number, bufferBits: number[]): Curve | undefined {
  const sizing = solver.sizing();
  if (isDeclined(sizing) || !sizing.sizes) return undefined;
  // Each search starts from the last one's answer.
  let { classes, capacityBps } = link;
  if (soleRecording(classes)) {
    return bufferBits.map((bits) => {
      const neededBps = sizing.leastCapacity(() => bits, capacityBps);
      capacityBps = neededBps ?? capacityBps;
      return neededBps ? totalMeanBps(classes) / neededBps : null;
    });
  }
  return bufferBits.map((bits) => {
    const { admitted } = solver.admission(index, bits, classes);
    if (admitted === null) return null;
    classes = withCount(classes, index, admitted);
    const held = solver.sizing(classes);
    const fits = admitted > 0 || (!isDeclined(held) && held.margin(capacityBps, bits) >= 0);
    return fits ? totalMeanBps(classes) / capacityBps : null;
  });
}

/** Each method's probability and attainable load, over a range of buffers. */
export function bufferCurves(
  link: Multiplex,
  options: AnalysisOptions,
  progress: ProgressListener = () => {},
): BufferCurves {
  const classIndex = classIndexOf(link, options.className);
  const maxSecondsPerCall = MAX_SECONDS_PER_CALL[options.effort];
  const exactSolver = (measure: Measure) =>
    new Solver(exact, { ...link, target: { ...link.target, measure } }, { maxSecondsPerCall });
  const truth = exactSolver('loss').sizing();
  const slow = !isDeclined(truth) && (truth.rule.secondsPerCall ?? 0) > SLOW_SECONDS_PER_CALL;
  const bufferBits = bufferGrid(link, slow ? 1 : 3);

  const curves: BufferCurves = { bufferBits, estimates: {}, exact: {}, utilization: {} };
  for (const measure of ['overflow', 'loss'] as const) {
    const curve = estimateCurve(exactSolver(measure), link, bufferBits);
    if (curve) curves.exact[measure] = curve;
  }
  const chosen = chosenMethods(options.methods);
  const searchLimit = { maxSecondsPerCall: Math.min(maxSecondsPerCall, SLOW_SECONDS_PER_CALL) };
  chosen.forEach((method, position) => {
    progress((position + 1) / (chosen.length + 1), method.title);
    const estimates =
      method === exact
        ? curves.exact[link.target.measure]
        : estimateCurve(new Solver(method, link, { maxSecondsPerCall }), link, bufferBits);
    const utilization = utilizationCurve(new Solver(method, link, searchLimit), link, classIndex, bufferBits);
    if (estimates) curves.estimates[method.key] = estimates;
    if (utilization) curves.utilization[method.key] = utilization;
  });
  return curves;
}
