import type { Rule } from '../methods/method.ts';
import { covers, envelopeOf, isOverloaded, ROUNDING, type Envelope } from '../scenario/envelope.ts';
import type { Target, TrafficClass } from '../scenario/multiplex.ts';
import { leastMeeting } from './search.ts';

/** Like a normal score, this is close to linear in the capacity and in the count, so searches on it are short. */
const rarity = (logProbability: number) => Math.sqrt(Math.max(0, -logProbability));

/** One rule applied to fixed traffic, and the questions that don't change the counts. */
export class Sizing {
  readonly rule: Rule;
  private readonly envelope: Envelope;
  private readonly target: Target;
  private readonly onSolve: () => void;
  private readonly solved = new Map<string, number>();

  constructor(rule: Rule, classes: TrafficClass[], target: Target, onSolve = () => {}) {
    this.rule = rule;
    this.envelope = envelopeOf(classes);
    this.target = target;
    this.onSolve = onSolve;
  }

  /** False for a rule that only adds a figure of its own, such as a delay. */
  get sizes(): boolean {
    return Boolean(this.rule.capacityBps ?? this.rule.logProbability);
  }

  /** Null where the rule has none. */
  probability(capacityBps: number, bufferBits: number): number | null {
    if (this.unstable(capacityBps)) return this.target.measure === 'overflow' ? 1 : null;
    const logarithm = this.logProbability(capacityBps, bufferBits);
    return Number.isNaN(logarithm) ? null : Math.exp(Math.min(0, logarithm));
  }

  /** At or above zero where the target is met. */
  margin(capacityBps: number, bufferBits: number): number {
    if (this.rule.capacityBps) return capacityBps - this.rule.capacityBps(bufferBits) * (1 - ROUNDING);
    const needed = rarity(Math.log(this.target.probability));
    if (this.unstable(capacityBps)) return -needed;
    // A recording can hide an overload in the buffer, as it ends before the buffer fills.
    if (!covers(capacityBps, this.floorBps)) return rarity(Math.log1p(-capacityBps / this.envelope.meanBps)) - needed;
    return rarity(this.logProbability(capacityBps, bufferBits)) - needed;
  }

  leastCapacity(bufferBitsAt: (capacityBps: number) => number, startBps: number): number | null {
    const bufferBits = bufferBitsAt(this.floorBps);
    const direct = this.rule.capacityBps?.(bufferBits) ?? NaN;
    if (Number.isFinite(direct) && bufferBitsAt(direct) === bufferBits) return direct;
    const { meanBps, peakBps } = this.envelope;
    const start = Math.min(startBps, peakBps);
    const margin = (capacityBps: number) => this.margin(capacityBps, bufferBitsAt(capacityBps));
    // The margin may leap at the peak rate, and a search across it would end a hair above.
    const holdsAtPeak = peakBps < Infinity && margin(peakBps) >= 0;
    return leastMeeting(
      margin,
      this.floorBps,
      start > 1.001 * meanBps ? start : 1.2 * meanBps || 1,
      this.tolerance,
      holdsAtPeak ? peakBps : Infinity,
    );
  }

  leastBuffer(capacityBps: number, startBits: number, maxBits: number): number | null {
    if (this.unstable(capacityBps) || !covers(capacityBps, this.floorBps)) return null;
    const start = startBits || capacityBps / 100;
    return leastMeeting((bits) => this.margin(capacityBps, bits), 0, start, this.tolerance, maxBits);
  }

  /** The relative accuracy of a search: less where each step is slow. */
  private get tolerance(): number {
    return (this.rule.secondsPerCall ?? 0) > 0.002 ? 1e-6 : 1e-9;
  }

  /** Below this no buffer is enough. A loss target lets the link fall short of the mean by its share. */
  private get floorBps(): number {
    return this.envelope.meanBps * (this.rule.measure === 'loss' ? 1 - this.target.probability : 1);
  }

  /** The unlimited queue grows without end. A finite one has a loss at any load. */
  private unstable(capacityBps: number): boolean {
    return this.rule.measure !== 'loss' && isOverloaded(this.envelope, capacityBps);
  }

  private logProbability(capacityBps: number, bufferBits: number): number {
    const key = `${capacityBps} ${bufferBits}`;
    let logarithm = this.solved.get(key);
    if (logarithm === undefined) {
      logarithm = this.rule.logProbability?.(capacityBps, bufferBits) ?? NaN;
      this.solved.set(key, logarithm);
      this.onSolve();
    }
    return logarithm;
  }
}
