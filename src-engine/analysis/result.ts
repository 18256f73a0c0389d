import type { Declined } from '../declined.ts';
import type { BufferLimits, Target } from '../scenario/multiplex.ts';
import type { Estimate, Interval, Verdict } from '../simulation/result.ts';

/** What really happens at a method's capacity. */
export interface Audit extends Estimate {
  by: 'exact' | 'simulation';
  verdict: Verdict;
}

/** One method's answers, in bits, bits a second and seconds. Null where there is none. */
export interface MethodAnswer {
  /** The least that meets the target, at this buffer and these counts. */
  capacity: number | null;
  /** The most sources of `admittedClass` at this capacity and buffer, other classes held. */
  admitted: number | null;
  /** The least at this capacity and these counts. */
  buffer: number | null;
  /** The method's probability for the scenario as it stands. */
  estimate: number | null;
  audit?: Audit;
  /** How long the burst lasts that most likely fills the buffer, for the scenario as it stands. */
  criticalTimeScale?: number | null;
  /** Limits on `estimate` that hold in the exponent, as the number of sources grows. */
  asymptoticBounds?: Interval;
  /** A packet's mean wait before it is sent, with an unlimited buffer. */
  meanDelay?: number | null;
  /** What the user should know about these figures, a sentence each. */
  notes?: string[];
  /** A figure was left out as too slow to follow typing; a `full` analysis goes further. */
  deferred?: true;
}

/** `deferred` marks a solve that applies, but is too slow to follow typing. */
export type MethodResult = MethodAnswer | (Declined & { deferred?: true });

/** The figure behind the recommendation. */
export interface Recommended {
  capacity: number;
  /** A method's key, or `simulation` for a capacity found by simulation. */
  method: string;
  /** What shows that it holds; `unaudited` when nothing does yet. */
  basis: 'exact' | 'simulation' | 'bound' | 'unaudited';
}

export interface Analysis {
  meanRate: number;
  peakRate: number | null;
  /** Offered load over capacity; above 1 on an overloaded link. */
  utilization: number;
  /** The link as it stands, with the buffer that counts. A stored analysis may lack `bufferLimits`. */
  link: { capacity: number; buffer: number; bufferLimits?: BufferLimits };
  target: Target;
  admittedClass: string;
  /** The traffic is one recording, so `exact` is its replay. */
  replayed: boolean;
  /** A capacity that a search by simulation showed to hold. */
  simulatedCapacity?: number;
  /** One sentence: a figure and the reason. */
  recommendation: string;
  recommended: Recommended | null;
  methods: Record<string, MethodResult>;
  warnings: string[];
}

export interface AnalysisOptions {
  /** The class whose sources are counted in `admitted`: the first unless named. */
  className?: string;
  /** `live` defers slow solves and answers in about 100 ms; `full` waits for them. */
  effort: 'live' | 'full';
  /** Only these methods (and whatever audits them); all unless given. */
  methods?: string[];
}

/** What the dashboards draw. Each list lines up with `bufferBits`; null where a method has no value there. */
export interface BufferCurves {
  bufferBits: number[];
  /** Each method's probability at the link's capacity. `exact` gives the target's measure. */
  estimates: Record<string, (number | null)[]>;
  /** Both measures, where an exact solver gives them. */
  exact: { overflow?: (number | null)[]; loss?: (number | null)[] };
  /** The load on the link when each method admits all it will; for one trace, its mean over the capacity it needs. */
  utilization: Record<string, (number | null)[]>;
}
