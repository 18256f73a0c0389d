import { decline, isDeclined, type Declined } from '../declined.ts';
import type { Method } from '../methods/method.ts';
import { present, sendsBursts } from '../scenario/classes.ts';
import { ROUNDING } from '../scenario/envelope.ts';
import { formatCount } from '../scenario/format.ts';
import { totalMeanBps, type Multiplex, type TrafficClass } from '../scenario/multiplex.ts';
import type { MethodAnswer, MethodResult } from './result.ts';
import { greatestMeeting } from './search.ts';
import { Sizing } from './sizing.ts';

/** The slowest single solve that each effort waits for: an answer takes about thirty, and `live` must follow typing. */
export const MAX_SECONDS_PER_CALL = { live: 0.008, full: Infinity };

const NO_BUFFER_FIGURE = 'It gives no buffer here: it would ask for none, but packets and bursts always need some.';

type Refusal = Declined & { deferred?: true };
type Admission = Pick<MethodAnswer, 'admitted' | 'notes' | 'deferred'>;

interface SolverOptions {
  /** A rule slower than this is deferred. */
  maxSecondsPerCall: number;
  onSolve?: () => void;
}

export function withCount(classes: TrafficClass[], index: number, count: number): TrafficClass[] {
  return classes.with(index, { ...classes[index], count });
}

export function finiteOrNull(value: number | null): number | null {
  return Number.isFinite(value) ? value : null;
}

const arrivesInLumps = (entry: TrafficClass) => entry.source.generator.level === 'packets' || sendsBursts(entry);

/** Turns any method's rule into a capacity, an admitted count and a buffer on one link. */
export class Solver {
  private readonly method: Method;
  private readonly link: Multiplex;
  private readonly options: SolverOptions;
  private readonly sizings = new Map<string, Sizing | Refusal>();

  constructor(method: Method, link: Multiplex, options: SolverOptions) {
    this.method = method;
    this.link = link;
    this.options = options;
  }

  /** The rule for the link's classes, or for the same ones at other counts. */
  sizing(classes = this.link.classes): Sizing | Refusal {
    const key = classes.map(({ count }) => count).join();
    const sizing = this.sizings.get(key) ?? this.createSizing(present(classes));
    this.sizings.set(key, sizing);
    return sizing;
  }

  answer(classIndex: number): MethodResult {
    const sizing = this.sizing();
    if (isDeclined(sizing)) return sizing;
    const { capacityBps, bufferBitsAt, maxBufferBitsAt } = this.link;
    const bufferBits = bufferBitsAt(capacityBps);
    const answer: MethodAnswer = { capacity: null, admitted: null, buffer: null, estimate: null };
    if (sizing.sizes) {
      answer.capacity = sizing.leastCapacity(bufferBitsAt, capacityBps);
      answer.buffer = sizing.leastBuffer(capacityBps, bufferBits, maxBufferBitsAt(capacityBps));
      answer.estimate = sizing.probability(capacityBps, bufferBits);
      Object.assign(answer, this.admission(classIndex, bufferBits));
    }
    const explained = sizing.rule.explain?.(answer, { capacityBps, bufferBits }) ?? {};
    const { notes: admissionNotes = [], ...figures } = answer;
    const { notes: ruleNotes = [], ...extras } = explained;
    const merged = { ...figures, ...extras };
    // A rule that sees only a fluid can ask for no buffer at all, where every packet or burst would be dropped.
    const overlooksBursts =
      merged.buffer === 0 && !sizing.rule.measure && present(this.link.classes).some(arrivesInLumps);
    const notes = [...ruleNotes, ...admissionNotes, ...(overlooksBursts ? [NO_BUFFER_FIGURE] : [])];
    return {
      ...merged,
      buffer: overlooksBursts ? null : finiteOrNull(merged.buffer),
      estimate: answer.estimate ?? merged.estimate,
      ...(notes.length > 0 && { notes }),
    };
  }

  /** The most sources of one class that fit beside the others. */
  admission(index: number, bufferBits: number, classes = this.link.classes): Admission {
    const { capacityBps, target } = this.link;
    const sizingAt = (count: number) => this.sizing(withCount(classes, index, count));
    const margin = (count: number) => {
      const sizing = sizingAt(count);
      return isDeclined(sizing) ? NaN : sizing.margin(capacityBps, bufferBits);
    };
    const carriedBps = (capacityBps * (1 + ROUNDING)) / (target.measure === 'loss' ? 1 - target.probability : 1);
    const roomBps = Math.max(0, carriedBps - totalMeanBps(withCount(classes, index, 0)));
    const most = Math.floor(roomBps / classes[index].source.meanBps);
    if (!Number.isSafeInteger(most + 1)) return { admitted: null };

    const solvable = greatestMeeting((count) => (isDeclined(sizingAt(count)) ? -Infinity : Infinity), most, most);
    const start = Math.min(classes[index].count || Math.ceil(most / 2), solvable);
    const refusal = solvable < most ? sizingAt(solvable + 1) : undefined;
    // Past `most` the link is overloaded, which takes no solve to tell.
    if (!isDeclined(refusal)) return { admitted: greatestMeeting(margin, start, most, margin(most + 1)) };

    // A solve at the method's limit is by far the slowest, so the count is doubled towards it.
    for (let met = 0, count = start; met < solvable; met = count, count = Math.min(2 * count, solvable)) {
      if (!(margin(count) >= 0)) return { admitted: greatestMeeting(margin, met || count, count - 1, margin(count)) };
    }
    const { notApplicable, ...deferral } = refusal;
    const limit = refusal.deferred ? 'too slow to follow typing' : 'beyond this method';
    const atLeast = `It admits at least ${formatCount(solvable)}; counting further is ${limit}.`;
    return { admitted: null, notes: [solvable > 0 ? atLeast : notApplicable], ...deferral };
  }

  private createSizing(classes: TrafficClass[]): Sizing | Refusal {
    const rule = this.method.rule(classes, this.link.target);
    if (isDeclined(rule)) return rule;
    if ((rule.secondsPerCall ?? 0) > this.options.maxSecondsPerCall) {
      return { ...decline('This solve is too slow to follow typing: run it in full.'), deferred: true };
    }
    return new Sizing(rule, classes, this.link.target, this.options.onSolve);
  }
}
