import type { Target } from '../../scenario/multiplex.ts';
import type { Estimate, QueueResult, SimulationOptions, Verdict } from '../result.ts';

export interface DimensionQuestion {
  /** The least capacity for these sources, or the most sources on this capacity. */
  find: 'capacity' | 'sources';
  /** The class whose sources are counted: the first unless named. */
  className?: string;
}

export type DimensionOptions = Pick<SimulationOptions, 'seed' | 'precision' | 'maxSeconds' | 'method'>;

/** One link that was simulated, on random numbers of its own. */
export interface Trial {
  capacity: number;
  /** Of the counted class. */
  sources: number;
  /** A rough look, or a precise run that the answer may rest on. */
  stage: 'search' | 'confirm';
  method: QueueResult['method'];
  /** Of the target's measure. */
  estimate: Estimate;
  verdict: Verdict;
}

export interface DimensionResult extends Required<DimensionQuestion> {
  target: Target;
  /** One sentence: the figure and what shows it. */
  answer: string;
  /** The least capacity shown to be safe. Null if none was, or if sources were sought. */
  safeCapacity: number | null;
  /** The most sources shown to be safe. Null if no count was, or if a capacity was sought. */
  safeSources: number | null;
  /** The run that shows it. */
  confirmation: Trial | null;
  /** The nearest trial that was shown to miss the target: the true limit lies between the two. */
  nearestUnsafe: Trial | null;
  /** In the order they were run. */
  trials: Trial[];
  /** False where time ran out: the answer is still safe, but may not be the tightest. */
  converged: boolean;
  seed: number;
  warnings: string[];
}
