import { isDeclined } from '../declined.ts';
import { InputError } from '../input-error.ts';
import { chosenMethods } from '../methods/registry.ts';
import type { Multiplex } from '../scenario/multiplex.ts';
import type { ProgressListener } from '../tasks.ts';
import { Solver, withCount } from './solver.ts';

const STEPS = 20;
/** A boundary takes about a hundred solves. */
const BOUNDARY_SECONDS_PER_CALL = 0.04;

export interface RegionOptions {
  /** The classes on the two axes, by position; any others are held at their counts. */
  across: number;
  up: number;
  /** Only these methods; all unless given. */
  methods?: string[];
}

/** The most sources of one class that fit beside a count of the other; null where the method can't say. */
type Boundary = { across: number; up: number | null }[];

export interface Region {
  across: { name: string; count: number };
  up: { name: string; count: number };
  /** By the method's key, for each that gives one. */
  boundaries: Record<string, Boundary>;
}

function boundaryOf(solver: Solver, link: Multiplex, { across, up }: RegionOptions): Boundary {
  const bufferBits = link.bufferBitsAt(link.capacityBps);
  const most = solver.admission(across, bufferBits, withCount(link.classes, up, 0)).admitted;
  if (most === null) return [];
  const counts = new Set(Array.from({ length: STEPS + 1 }, (_, step) => Math.round((most * step) / STEPS)));
  let classes = link.classes;
  return [...counts].map((count) => {
    const { admitted } = solver.admission(up, bufferBits, withCount(classes, across, count));
    // Each search starts from the last one's answer.
    if (admitted !== null) classes = withCount(classes, up, admitted);
    return { across: count, up: admitted };
  });
}

/** The mixes of two classes that each method lets onto the link. */
export function admissibleRegion(link: Multiplex, options: RegionOptions, progress: ProgressListener): Region {
  const [across, up] = [link.classes[options.across], link.classes[options.up]];
  if (!across || !up || across === up) throw new InputError("A region needs two of the scenario's classes.");
  const boundaries: Region['boundaries'] = {};
  const chosen = chosenMethods(options.methods);
  chosen.forEach((method, position) => {
    progress(position / chosen.length, `Drawing the boundary for ${method.title}`);
    const solver = new Solver(method, link, { maxSecondsPerCall: BOUNDARY_SECONDS_PER_CALL });
    const pair = solver.sizing(withCount(withCount(link.classes, options.across, 1), options.up, 1));
    if (isDeclined(pair) || !pair.sizes) return;
    const boundary = boundaryOf(solver, link, options);
    if (boundary.some((point) => point.up !== null)) boundaries[method.key] = boundary;
  });
  return { across: { name: across.name, count: across.count }, up: { name: up.name, count: up.count }, boundaries };
}
