import type { Series } from '../statistics/series.ts';
import type { Marginal } from './marginals/marginal.ts';

/** The mathematical structure of a source. Different models may share one. */
export type Form =
  MarkovFluidForm | MarkovPacketForm | MarkovSlotForm | RepeatForm | ModularForm | GaussianForm | RecordedForm;

/** The sum of `copies` independent fluids, each sending `bps[i]` in state i. One state is a constant rate. */
export interface MarkovFluidForm {
  kind: 'markov-fluid';
  /** Irreducible, in 1/s. */
  generator: number[][];
  bps: number[];
  copies: number;
}

/** Single packets that arrive as a Poisson process whose rate follows a chain. One state is plain Poisson. */
export interface MarkovPacketForm {
  kind: 'markov-packets';
  generator: number[][];
  packetsPerSecond: number[];
  packetBits: number;
}

/** A chain that moves once a slot, and sends `bits[i]` in state i. */
export interface MarkovSlotForm {
  kind: 'markov-slots';
  slotSeconds: number;
  transition: number[][];
  bits: number[];
}

/** Each slot repeats the last with probability `correlation`, and is otherwise drawn afresh: DAR(1). */
export interface RepeatForm {
  kind: 'repeat';
  slotSeconds: number;
  correlation: number;
  /** Of the bits in a slot. */
  marginal: Marginal;
}

/** A random walk on the unit circle, seen through a marginal: TES. */
export interface ModularForm {
  kind: 'modular';
  slotSeconds: number;
  /** The density of one step: uniform pieces whose weights sum to 1. */
  innovation: { from: number; to: number; weight: number }[];
  /** Of the bits in a slot. */
  marginal: Marginal;
  /** ξ: where on the circle the largest values lie. */
  stitching: number;
  /** The bits sent at position u in [0, 1), stitching included. */
  bitsAt(u: number): number;
  /** ln of the mean of e^{s·bitsAt(u)} over from ≤ u < to. */
  logMeanExp(s: number, from: number, to: number): number;
  /** TES−: every other slot sends bitsAt(1 − u). */
  alternating: boolean;
  /** QTES: steps are rounded down to this many levels, and each slot takes a fresh uniform point in its level. */
  levels?: number;
}

/** Slots whose bits are jointly Gaussian. Generators cut each source's negative slots to zero. */
export interface GaussianForm {
  kind: 'gaussian';
  slotSeconds: number;
  meanBits: number;
  /** In bits², at a lag in slots. */
  autocovariance(lag: number): number;
  /** The coefficients φ₁…φₚ, where the process is an autoregression. */
  autoregression?: number[];
}

interface RecordedForm {
  kind: 'recorded';
  series: Series;
}
