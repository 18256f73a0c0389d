import { counted } from '../../../src-engine/scenario/format.ts';
import { type Notes } from '../notes.ts';
import { NumberList } from '../number-list.ts';
import { checkRows } from '../limits.ts';
import { perSlot } from './slots.ts';
import type { Timeline } from './timeline.ts';

/** Readings are kept modulo this, where doubles are exact. It divides 2⁶⁴, so a 64-bit wrap is still a wrap. */
export const WIDE_COUNTER_MODULUS = 2 ** 52;
const NARROW_COUNTER_MODULUS = 2 ** 32;
/** Traffic over more missed polls than this is left out: spreading it would hide its bursts. */
const MOST_SLOTS_SPREAD = 6;

function withoutBlanks({ times, values, stepSeconds }: Timeline): Timeline {
  const measured = (_: number, index: number) => !Number.isNaN(values[index]);
  return values.includes(NaN)
    ? { times: times.filter(measured), values: values.filter(measured), stepSeconds }
    : { times, values, stepSeconds };
}

/** The increase in each slot, timed at the slot's start. NaN where a restart lost it. */
export function counterIncreases(readings: Timeline, notes: Notes): Timeline {
  const { times, values, stepSeconds } = withoutBlanks(readings);
  const modulus = values.some((value) => value >= NARROW_COUNTER_MODULUS)
    ? WIDE_COUNTER_MODULUS
    : NARROW_COUNTER_MODULUS;
  let fastest = 0;
  for (let i = 1; i < values.length; i++)
    fastest = Math.max(fastest, (values[i] - values[i - 1]) / (times[i] - times[i - 1]));

  const [starts, increases] = [new NumberList(), new NumberList()];
  let [wraps, restarts, spread] = [0, 0, 0];
  for (let i = 1; i < values.length; i++) {
    const seconds = times[i] - times[i - 1];
    const slots = Math.max(1, Math.round(seconds / stepSeconds));
    let increase = values[i] - values[i - 1];
    if (increase < 0) {
      // A wrap implies a rate like those seen elsewhere. A restart implies any rate, and leaves a small reading.
      const plausible = 2 * fastest * seconds;
      increase += modulus;
      if (increase <= plausible || (values[i] > plausible && increase <= 10 * plausible)) wraps++;
      else [increase, restarts] = [NaN, restarts + 1];
    }
    if (slots > MOST_SLOTS_SPREAD) increase = NaN;
    else if (slots > 1 && increase >= 0) spread += slots - 1;
    for (let slot = 0; slot < (Number.isNaN(increase) ? 1 : slots); slot++) {
      starts.push(times[i - 1] + (slot * seconds) / slots);
      increases.push(perSlot(increase / slots, seconds / slots, stepSeconds));
    }
    checkRows(starts.length);
  }

  if (wraps) notes.warn(`The counter wrapped ${counted(wraps, 'time')}; that traffic is counted.`);
  if (restarts)
    notes.warn(
      `The counter was reset ${counted(restarts, 'time')} (a restart, not a wrap); the traffic in those slots is unknown.`,
    );
  if (spread)
    notes.warn(
      `The counter has gaps of ${counted(spread, 'missing reading')} in all; the traffic across each was spread evenly.`,
    );
  if (modulus === NARROW_COUNTER_MODULUS && fastest * stepSeconds > modulus / 2) {
    notes.warn(
      'This 32-bit counter runs fast enough to wrap twice between readings, which would hide traffic: poll the 64-bit one.',
    );
  }
  return { times: starts.view(), values: increases.view(), stepSeconds };
}
