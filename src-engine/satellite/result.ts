import type { Delay, Estimate, Interval, Verdict } from '../simulation/result.ts';
import type { ClassLoad } from './load.ts';

export const QUANTILES = { p50: 0.5, p90: 0.9, p99: 0.99, p999: 0.999 };

/** Of data cells, from arrival at the terminal to delivery on the ground. All null where it has no steady value. */
export interface DataDelay extends Delay {
  quantileIntervals: Partial<Record<keyof typeof QUANTILES, Interval>>;
}

export interface SatelliteClassResult {
  name: string;
  kind: ClassLoad['kind'];
  /** Offered cells over all slots. */
  load: number;
  /** The three are null for data, which is never lost. */
  loss: Estimate | null;
  /** In the simulated time, at all terminals. */
  cellsLost: number | null;
  cellsLostPerSecond: Estimate | null;
}

/** Shares of all slots, which add up to 1. */
interface SlotShares {
  /** Carried a cell in a slot that was asked for. */
  requested: Estimate;
  /** Carried a cell in a freely assigned slot. */
  free: Estimate;
  /** Went empty, assigned or not. */
  wasted: Estimate;
  /** Taken by the request slots. */
  overhead: number;
}

export interface SatelliteResult {
  terminals: number;
  /** Offered cells over all slots. */
  load: number;
  /** The share of real-time cells lost; null with no real-time traffic. */
  loss: Estimate | null;
  cellsLostPerSecond: Estimate | null;
  /** Null with no data traffic. */
  delay: DataDelay | null;
  /** The data queues grow without end, so their delay has no steady value. */
  overloaded: boolean;
  /** The share of all slots that carried a cell. */
  utilization: number;
  utilizationInterval: Interval;
  slots: SlotShares;
  /** The share of requests that collided; null unless they contend. */
  collisions: Estimate | null;
  classes: SatelliteClassResult[];
  /** A link's measures, which have no meaning here. */
  overflow: null;
  frameError: null;
  /** The most real-time loss, and the longest mean data delay. */
  target: { loss: number; delay: number | null };
  /** Null where there is no such traffic or no such target. */
  verdicts: { loss: Verdict | null; delay: Verdict | null };
  /** Both together. */
  verdict: Verdict;
  converged: boolean;
  seed: number;
  /** Warm-up left out. */
  simulatedSeconds: number;
  replications: number;
  warnings: string[];
}
