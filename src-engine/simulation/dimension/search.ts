import { clamp } from '../../numerics/vectors.ts';
import type { Axis } from './axis.ts';
import type { Trial } from './result.ts';

interface Tried extends Pick<Trial, 'stage' | 'estimate' | 'verdict'> {
  rank: number;
}

/** 15% to spare is too little for most links, and unsafe links are the quickest to simulate. */
const FIRST_POSITION = Math.log(0.15);
/** In precisions below the target, in ln: where to aim, and what is close enough to stop at. */
const AIM_MARGIN = 1.8;
const TIGHT_MARGIN = 3;
const USUAL_SLOPE = 1.5;
const LONGEST_STEP = 1.2;
/** Within this factor of the aim, in ln, one more step should land on it. */
const NEAR = 1.2;
/** An interpolated step may creep up on a cliff, so every so often the bracket is halved instead. */
const HALVING_PERIOD = 4;

const height = (probability: number) => Math.log(-Math.log(Math.min(0.7, probability)));

/** Chooses which link to simulate next, from what the earlier ones showed. It draws no random numbers itself. */
export class Search {
  readonly tried: Tried[] = [];
  /** Of a confirming run. It widens when there is no time for more. */
  precision: number;
  private readonly axis: Axis;
  private readonly target: number;

  constructor(axis: Axis, target: number, precision: number) {
    this.axis = axis;
    this.target = target;
    this.precision = precision;
  }

  /** Far enough below the target for a confirming run's whole interval to be below it too, most times. */
  private get aim(): number {
    return this.target * Math.exp(-AIM_MARGIN * this.precision);
  }

  /** The tightest link that a confirming run showed to be safe. */
  get confirmed(): Tried | undefined {
    const safe = this.tried.filter(({ stage, verdict }) => stage === 'confirm' && verdict === 'safe');
    return safe.sort((a, b) => a.rank - b.rank).at(0);
  }

  /** The tightest that any run showed to be safe. */
  get tightestSafe(): number {
    return Math.min(...this.tried.filter(({ verdict }) => verdict === 'safe').map(({ rank }) => rank));
  }

  /** The loosest link that is ruled out: shown to be unsafe, or given its chance and not shown to be safe. */
  private get rejected(): number {
    const failed = this.tried.filter(
      ({ stage, verdict, estimate }) =>
        verdict === 'unsafe' || (verdict === 'undecided' && (stage === 'confirm' || estimate.high === 1)),
    );
    return Math.max(this.axis.tightest - 1, ...failed.map(({ rank }) => rank));
  }

  /** Null once the answer is as tight as the precision allows, or no link is left to try. */
  next(): Pick<Tried, 'rank' | 'stage'> | null {
    const { axis, confirmed, rejected } = this;
    const loosestOpen = confirmed ? confirmed.rank - 1 : axis.loosest;
    if (
      rejected >= loosestOpen ||
      (confirmed?.estimate.value ?? 0) >= this.target * Math.exp(-TIGHT_MARGIN * this.precision)
    )
      return null;

    const { position, miss } = this.predict();
    const seen = this.tried.filter(({ rank, verdict }) => verdict === 'safe' && rank > rejected);
    const safe = Math.min(...seen.map(({ rank }) => rank));
    let rank = axis.rankAt(position);
    const isBracketed = rejected >= axis.tightest && safe < Infinity;
    const isDue = isBracketed && this.tried.length % HALVING_PERIOD === HALVING_PERIOD - 1;
    if (miss > NEAR && (rank <= rejected || rank >= safe || isDue)) rank = this.bisect(rejected, safe) ?? rank;
    const lastResort = axis.lastResort !== undefined && axis.lastResort > rejected ? axis.lastResort : Infinity;
    rank = clamp(rank, rejected + 1, Math.min(safe, loosestOpen, lastResort));
    const isRepeat = this.tried.some((other) => other.rank === rank);
    return { rank, stage: miss <= NEAR || isRepeat ? 'confirm' : 'search' };
  }

  /** Halves the bracket, or strides out from its one known end. */
  private bisect(rejected: number, safe: number): number | undefined {
    const { axis } = this;
    const low = rejected >= axis.tightest ? axis.positionOf(rejected) : undefined;
    if (safe === Infinity) return low === undefined ? undefined : axis.rankAt(low + LONGEST_STEP);
    const high = axis.positionOf(safe);
    return axis.rankAt(low === undefined ? high - LONGEST_STEP : (low + high) / 2);
  }

  /** Where the aim lies, by a secant from the trial nearest to it; and how far that trial missed it, in ln. */
  private predict(): { position: number; miss: number } {
    const { axis, aim, tried } = this;
    const points = tried.flatMap(({ rank, estimate: { value, high } }) =>
      value === null || high === 1
        ? []
        : [{ position: axis.positionOf(rank), value, miss: Math.abs(Math.log(value / aim)) }],
    );
    const last = tried.at(-1);
    if (!last) return { position: FIRST_POSITION, miss: Infinity };
    if (points.length === 0) {
      const direction = last.verdict === 'safe' ? -1 : 1;
      return { position: axis.positionOf(last.rank) + direction * LONGEST_STEP, miss: Infinity };
    }

    const [anchor, ...others] = points.sort((a, b) => a.miss - b.miss);
    // Two noisy estimates that are close together say nothing of the slope.
    const other = others.find(({ value }) => Math.abs(Math.log(value / anchor.value)) > 1);
    const secant = other && (height(other.value) - height(anchor.value)) / (other.position - anchor.position);
    const slope = secant && secant > 0 ? secant : USUAL_SLOPE;
    const step = clamp((height(aim) - height(anchor.value)) / slope, -LONGEST_STEP, LONGEST_STEP);
    return { position: anchor.position + step, miss: anchor.miss };
  }
}
