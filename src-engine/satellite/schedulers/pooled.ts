import type { Scheduler } from './scheduler.ts';

/** Di Girolamo and Le-Ngoc's Scheduler 2: every cell competes, so a terminal may use what the others leave. */
export const pooled: Scheduler = (cells) => cells;
