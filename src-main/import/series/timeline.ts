import { InputError } from '../../../src-engine/input-error.ts';
import { counted, formatTime } from '../../../src-engine/scenario/format.ts';
import { type Notes } from '../notes.ts';
import { removeClockChanges } from './daylight-saving.ts';
import type { Measurements } from './measurements.ts';

const STEPS_SAMPLED = 10_000;
const RUN_THAT_IS_A_NEW_STEP = 10;

/** Values in order of time, each a whole number of steps after the last. */
export interface Timeline {
  times: Float64Array;
  values: Float64Array;
  stepSeconds: number;
}

/** The usual distance between neighbours; undefined if they are all equal. */
export function typicalStep(times: Float64Array): number | undefined {
  const sample: number[] = [];
  // Runs of neighbours from all over the file: single pairs could fall in step with a pattern of rounding.
  const stride = Math.max(100, Math.ceil((100 * times.length) / STEPS_SAMPLED));
  for (let start = 1; start < times.length; start += stride) {
    for (let i = start; i < Math.min(start + 100, times.length); i++) sample.push(Math.abs(times[i] - times[i - 1]));
  }
  const steps = sample.filter((step) => step > 0).sort((a, b) => a - b);
  if (!steps.length) return undefined;
  const median = steps[(steps.length - 1) >> 1];
  // Times rounded to 0.033, 0.067, 0.100 need the mean, and polls that jitter about a round step need it rounded.
  const near = steps.filter((step) => Math.abs(step - median) < median / 2);
  const mean = near.reduce((sum, step) => sum + step, 0) / near.length;
  const doubt = (near[near.length - 1] - near[0]) / near.length + 1e-9 * mean;
  const roundings = [1, 2, 3, 4, 5, 6, 7].map((digits) => Number(mean.toPrecision(digits)));
  return roundings.find((round) => Math.abs(round - mean) <= 2 * doubt) ?? mean;
}

function needsNoRepair(times: Float64Array, stepSeconds: number): boolean {
  for (let i = 1; i < times.length; i++) {
    if (Math.abs(times[i] - times[i - 1] - stepSeconds) > 0.01 * stepSeconds) return false;
  }
  return true;
}

function countSteps(times: Float64Array): { forward: number; backward: number } {
  let [forward, backward] = [0, 0];
  for (let i = 1; i < times.length; i++) {
    if (times[i] > times[i - 1]) forward++;
    else if (times[i] < times[i - 1]) backward++;
  }
  return { forward, backward };
}

function sortByTime(times: Float64Array, values: Float64Array): void {
  const order = Uint32Array.from(times.keys()).sort((a, b) => times[a] - times[b] || a - b);
  for (const column of [times, values]) column.set(Float64Array.from(order, (index) => column[index]));
}

function checkEvenness(times: Float64Array, stepSeconds: number, clock: Measurements['clock'], notes: Notes): void {
  let [uneven, run, lastSlots] = [0, 0, 1];
  let change: number | undefined;
  for (let i = 1; i < times.length; i++) {
    const steps = (times[i] - times[i - 1]) / stepSeconds;
    const slots = steps > 0.75 && steps < 1.25 ? 1 : steps;
    if (slots !== 1 && Math.abs(steps - Math.round(steps)) > 0.25) uneven++;
    run = slots !== 1 && Math.abs(slots - lastSlots) < 0.1 * slots ? run + 1 : 0;
    if (run === RUN_THAT_IS_A_NEW_STEP) change ??= i;
    lastSlots = slots;
  }
  if (uneven > Math.max(2, 0.1 * times.length)) {
    throw notes.question(
      'kind',
      'may be wrong: the times are not evenly spaced. If each row is a packet or a transfer, say packets',
    );
  }
  if (change !== undefined) {
    const time = times[change - RUN_THAT_IS_A_NEW_STEP - 1];
    const when =
      clock === 'relative' ? `${time} s` : new Date(1000 * time).toISOString().slice(0, 19).replace('T', ' ');
    const other = formatTime(times[change] - times[change - 1]);
    throw new InputError(
      `Most rows are ${formatTime(stepSeconds)} apart, but from ${when} they are ${other} apart: keep the rows of one step.`,
    );
  }
}

function dropRepeats({ times, values, stepSeconds }: Timeline, notes: Notes): Timeline {
  let kept = 1;
  for (let i = 1; i < times.length; i++) {
    if (times[i] - times[kept - 1] >= stepSeconds / 2) {
      times[kept] = times[i];
      values[kept++] = values[i];
    } else if (Number.isNaN(values[kept - 1])) values[kept - 1] = values[i];
  }
  const repeats = times.length - kept;
  if (repeats > Math.max(12, 0.25 * times.length)) {
    throw notes.question(
      'kind',
      `may be wrong: ${counted(repeats, 'row')} repeat a time. If each row is a packet, say packets; if several series are mixed, keep one`,
    );
  }
  if (repeats)
    notes.warn(`${counted(repeats, 'row')} had the same time as another (duplicates); the first of each was kept.`);
  return { times: times.subarray(0, kept), values: values.subarray(0, kept), stepSeconds };
}

/** Puts timed rows in order, in place, and finds their step. */
export function timelineOf(times: Float64Array, { values, clock, slotSeconds }: Measurements, notes: Notes): Timeline {
  const firstStep = slotSeconds ?? typicalStep(times);
  if (!firstStep) throw notes.question('timeColumn', 'holds one time only: choose another, or none and give the slot');
  if (needsNoRepair(times, firstStep)) return { times, values, stepSeconds: firstStep };

  const { forward, backward } = countSteps(times);
  if (backward > forward) for (const column of [times, values]) column.reverse();
  const changes = clock === 'local' ? removeClockChanges(times, firstStep) : 0;
  if (changes)
    notes.warn(
      `The clock jumps by an hour at ${counted(changes, 'daylight-saving change')}; the rows on both sides were joined.`,
    );
  const disordered = Math.min(forward, backward) && countSteps(times).backward;
  if (disordered) {
    sortByTime(times, values);
    notes.warn(`${counted(disordered, 'row')} came out of order; the rows were sorted by time.`);
  }
  const stepSeconds = (disordered && !slotSeconds && typicalStep(times)) || firstStep;
  checkEvenness(times, stepSeconds, clock, notes);
  return dropRepeats({ times, values, stepSeconds }, notes);
}
