import type { Satellite } from '../schema.ts';

/** How many of the cells that one real-time class of one terminal asks for may compete for the frame. */
export type Scheduler = (cells: number, satellite: Satellite) => number;
