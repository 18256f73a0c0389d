import type { Verdict } from '../simulation/result.ts';
import type { QuantityKey } from './quantities.ts';

/** The `method` of a reading that no rule had a part in. */
export const SIMULATION = 'simulation';

/** One number at one point, in bits, bits a second or seconds. */
export interface Reading {
  quantity: QuantityKey;
  /** A rule's key, or `simulation`. */
  method: string;
  /** Null where a simulation saw no event; `high` is then a bound. */
  value: number | null;
  /** Only where it was simulated: its 95% interval. */
  low?: number;
  high?: number;
}

/** A parameter's value: a bare number, or the name of a choice. */
export type Coordinate = number | string;

export interface StudyPoint {
  /** From 0, with the first parameter changing fastest. */
  index: number;
  /** One for each parameter. */
  at: Coordinate[];
  seed: number;
  readings: Reading[];
  /** Whether the scenario meets its target here, by the exact solver or else by simulation; null if neither was asked. */
  verdict: Verdict | null;
  /** The clock may have stopped a simulation, so its figures are honest but depend on the machine's speed. */
  cutShort: boolean;
  warnings: string[];
}

/** The points that have finished, in order. */
export interface StudyResult {
  points: StudyPoint[];
}

/** What a point's analysis or simulation adds to it. */
export type Findings = Pick<StudyPoint, 'readings' | 'verdict' | 'cutShort' | 'warnings'>;
