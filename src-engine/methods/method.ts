import type { MethodAnswer } from '../analysis/result.ts';
import type { OrDeclined } from '../declined.ts';
import type { Measure, Target, TrafficClass } from '../scenario/multiplex.ts';

/** One way to size a link. `analysis/solver.ts` turns its rule into a capacity, an admitted count and a buffer. */
export interface Method {
  /** Its name in JSON and on the command line. */
  key: string;
  title: string;
  /** One line, for users. */
  summary: string;
  /** Shown at once, rather than one click away. */
  front: boolean;
  /** Its place in lists, lowest first. */
  order: number;
  /** `classes` have a source each at least. This must be cheap: leave the work to the rule's functions. */
  rule(classes: TrafficClass[], target: Target): OrDeclined<Rule>;
}

/** A method applied to some traffic. It gives a probability, a capacity, or both where each has a closed form. */
export interface Rule {
  /** ln of the target's measure. Asked only above the mean rate, unless `measure` is `loss`. */
  logProbability?(capacityBps: number, bufferBits: number): number;
  /** The capacity that meets the target; infinite if none does. */
  capacityBps?(bufferBits: number): number;
  /** Set by a rule that tells the two measures apart. */
  measure?: Measure;
  /** About how long one probability takes on a desktop, where that could be noticed. */
  secondsPerCall?: number;
  /** Notes and further figures, for the link as it stands; they replace the answer's own. */
  explain?(answer: MethodAnswer, link: { capacityBps: number; bufferBits: number }): Partial<MethodAnswer>;
}
