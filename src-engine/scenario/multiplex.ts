import { createSource } from '../sources/registry.ts';
import type { Source } from '../sources/source.ts';
import { noSeries, type TaskContext } from '../tasks.ts';
import type { LinkScenario, Scenario } from './schema.ts';

export type Measure = 'overflow' | 'loss';

export interface Target {
  measure: Measure;
  /** ε. */
  probability: number;
}

export interface TrafficClass {
  name: string;
  count: number;
  source: Source;
  phase: 'aligned' | 'random';
  emission: 'even' | 'burst';
}

/** The buffer that counts at a capacity c is the lesser of `bits` and `seconds` × c. Null is no such limit. */
export interface BufferLimits {
  bits: number | null;
  seconds: number | null;
}

/** Traffic on a buffered link: what methods and simulators work on. */
export interface Multiplex {
  classes: TrafficClass[];
  capacityBps: number;
  bufferLimits: BufferLimits;
  /** The buffer that counts at a capacity: one given as a time grows with it, and a delay limit caps it. */
  bufferBitsAt(capacityBps: number): number;
  /** The most buffer that can count at a capacity; infinite without a delay limit. */
  maxBufferBitsAt(capacityBps: number): number;
  target: Target;
}

export function targetOf({ target }: Scenario): Target {
  return target.loss === undefined
    ? { measure: 'overflow', probability: target.overflow ?? NaN }
    : { measure: 'loss', probability: target.loss };
}

function bufferLimitsOf({ link: { buffer }, target: { delay } }: LinkScenario): BufferLimits {
  return buffer.dimension === 'time'
    ? { bits: null, seconds: Math.min(buffer.value, delay ?? Infinity) }
    : { bits: buffer.value, seconds: delay ?? null };
}

export function bufferBitsWithin({ bits, seconds }: BufferLimits, capacityBps: number): number {
  return Math.min(bits ?? Infinity, seconds === null ? Infinity : seconds * capacityBps);
}

export function bufferBitsAt(scenario: LinkScenario, capacityBps: number): number {
  return bufferBitsWithin(bufferLimitsOf(scenario), capacityBps);
}

export function buildClasses(scenario: Scenario, series: TaskContext['series'] = noSeries): TrafficClass[] {
  return scenario.classes.map(({ name, count, source, phase, emission }) => ({
    name,
    count,
    source: createSource(source, series),
    phase,
    emission,
  }));
}

export function buildMultiplex(scenario: LinkScenario, series: TaskContext['series'] = noSeries): Multiplex {
  const { delay } = scenario.target;
  const bufferLimits = bufferLimitsOf(scenario);
  return {
    classes: buildClasses(scenario, series),
    capacityBps: scenario.link.capacity,
    bufferLimits,
    bufferBitsAt: (capacityBps) => bufferBitsWithin(bufferLimits, capacityBps),
    maxBufferBitsAt: (capacityBps) => (delay === undefined ? Infinity : delay * capacityBps),
    target: targetOf(scenario),
  };
}

export function totalMeanBps(classes: TrafficClass[]): number {
  return classes.reduce((sum, { count, source }) => sum + count * source.meanBps, 0);
}
