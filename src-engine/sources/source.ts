import type { OrDeclined } from '../declined.ts';
import type { Form } from './forms.ts';
import type { Generator } from './generator.ts';

/**
 * What one stationary source can say about itself; A(t) is the bits it sends in t seconds. Methods ask a source what it
 * can do, never its name. Where it can't, it gives the reason as a clause that reads after the class's name: "has no
 * peak rate: its rate is Gaussian". A costly property may be a getter.
 */
export interface Source {
  readonly meanBps: number;
  readonly peakBps: OrDeclined<number>;
  /** The variance of the rate at an instant (within a slot, for a slotted source), in (b/s)². */
  readonly rateVariance: OrDeclined<number>;
  /** γ = lim Var A(t) / t, in bits²/s. */
  readonly gamma: OrDeclined<number>;
  /** lim ln E e^{θA(t)} / θt in b/s, for θ > 0 per bit. Infinity where the expectation diverges. */
  readonly effectiveBandwidth: OrDeclined<(theta: number) => number>;
  /** ln E e^{sA(t)}, for s ≥ 0 per bit. A slotted source is asked for whole slots only. */
  readonly workLogMgf: OrDeclined<(s: number, seconds: number) => number>;
  /** ln E e^{sR} of the rate R at an instant, for s ≥ 0 per (b/s). */
  readonly rateLogMgf: OrDeclined<(s: number) => number>;
  /** Var A(t) in bits². A slotted source is asked for whole slots only. */
  readonly workVariance: OrDeclined<(seconds: number) => number>;
  /** Present when the source has a Hurst parameter: Var A(t) ≈ varianceAtOneSecond · t^{2H} for large t. */
  readonly selfSimilarity?: { hurst: number; varianceAtOneSecond: number };
  /** Present when the source sends whole packets. */
  readonly packetBits?: number;
  /** For a packet source with a peak rate: the most by which A(t) can exceed peak × t. */
  readonly burstBits?: number;
  /** About how long its correlations last; infinite under long-range dependence. Sets warm-up and plotting scales. */
  readonly memorySeconds: number;
  /** Its structure, where exact solvers and importance sampling can use it. */
  readonly form?: Form;
  /** For packets cut from a fluid: that fluid's structure. */
  readonly fluidForm?: Form;
  readonly generator: Generator;
  /** What a user should know before trusting numbers for this source, as clauses that read after the class's name. */
  readonly caveats?: string[];
}
