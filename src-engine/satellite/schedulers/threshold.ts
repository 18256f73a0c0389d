import type { Scheduler } from './scheduler.ts';

/** Di Girolamo and Le-Ngoc's Scheduler 1: cells over the agreed threshold are lost, even in a frame with room. */
export const threshold: Scheduler = (cells, satellite) => Math.min(cells, satellite.threshold ?? cells);
