import { InputError } from '../../../src-engine/input-error.ts';
import { counted, formatTime } from '../../../src-engine/scenario/format.ts';
import type { Series } from '../../../src-engine/statistics/series.ts';
import type { Job } from '../format.ts';
import { counterIncreases } from './counter.ts';
import { meaningOf } from './meaning.ts';
import type { Measurements } from './measurements.ts';
import { PacketBins } from './packet-bins.ts';
import { atRequestedSlot, measuredSlots } from './slots.ts';
import { timelineOf, type Timeline } from './timeline.ts';

function fromPackets({ values, times, clock }: Measurements, unitBits: number, job: Job): Series {
  if (!times) throw job.notes.question('timeColumn', "is needed: a list of packets must give each one's time");
  const origin = times.reduce((least, time) => Math.min(least, time));
  // A double holds a date to a quarter of a microsecond: digits below that are noise.
  const tickNs = origin > 1e8 ? 1000 : 1;
  const bins = new PacketBins(job);
  for (let i = 0; i < values.length; i++) {
    if (values[i] >= 0) bins.add(Math.round(((times[i] - origin) * 1e9) / tickNs) * tickNs, values[i] * unitBits);
  }
  if (bins.packets < values.length)
    job.notes.warn(`The size is missing from ${counted(values.length - bins.packets, 'packet')}, left out.`);
  return bins.series(clock === 'relative' ? undefined : origin);
}

function fromGaps({ values, unit, unitInCells }: Measurements, packetBits: number, job: Job): Series {
  const stated = unit?.dimension === 'time' ? unit.value : undefined;
  const unitSeconds = (unitInCells ? stated : (job.options.timeUnit ?? stated)) ?? 1;
  job.notes.found('timeUnit', formatTime(stated ?? 1));
  const gaps = values.filter((gap) => gap >= 0);
  if (gaps.length < values.length) job.notes.warn(`Left out ${counted(values.length - gaps.length, 'missing value')}.`);
  if (!stated && !job.options.timeUnit && gaps.every(Number.isInteger)) {
    job.notes.warn('The gaps are whole numbers and were read as seconds: set the time unit if they are not.');
  }
  const bins = new PacketBins(job);
  // Each gap ends with a packet, and time starts at the first of those.
  let sinceFirstNs = -gaps[0] * unitSeconds * 1e9;
  for (const gap of gaps) bins.add(Math.round((sinceFirstNs += gap * unitSeconds * 1e9)), packetBits);
  return bins.series();
}

function fromSamples(data: Measurements, kind: string, unitBits: number, job: Job): Series {
  const { options, notes } = job;
  const stepSeconds = data.slotSeconds ?? options.slot ?? NaN;
  const timed = data.times && timelineOf(data.times, data, notes);
  const readings = (): Timeline =>
    timed ?? { values: data.values, times: data.values.map((_, i) => i * stepSeconds), stepSeconds };
  const rows =
    kind === 'counter'
      ? counterIncreases(readings(), notes)
      : (timed ?? { values: data.values, times: undefined, stepSeconds });
  if (timed || data.slotSeconds) notes.found('slot', formatTime(rows.stepSeconds, 6));

  const first = rows.values.findIndex((value) => value >= 0);
  const blankEnds = first + rows.values.length - 1 - rows.values.findLastIndex((value) => value >= 0);
  const series = measuredSlots(
    rows.values,
    rows.times,
    rows.stepSeconds,
    unitBits * (kind === 'rates' ? rows.stepSeconds : 1),
  );
  const gaps = series.gaps ?? [];
  const missing = gaps.reduce((sum, gap) => sum + gap.slots, 0);
  if (missing)
    notes.warn(
      `The series has ${counted(gaps.length, 'gap')}, missing ${counted(missing, 'slot')} in all; they were left out, not counted as zeros.`,
    );
  if (blankEnds) notes.warn(`Left out ${counted(blankEnds, 'row')} with the value missing, at the start or the end.`);
  if (timed && data.clock !== 'relative') series.startEpochSeconds = rows.times?.[first];
  return atRequestedSlot(series, job);
}

/** Turns a file's values into bits in equal slots, asking for whatever neither the file nor the user has said. */
export function buildSeries(data: Measurements, job: Job): Series {
  if (!data.values.some((value) => value >= 0)) throw new InputError('There is no data: every value is empty.');
  const { kind, unitBits } = meaningOf(data, job);
  if (kind === 'packets') return fromPackets(data, unitBits, job);
  return kind === 'gaps' ? fromGaps(data, unitBits, job) : fromSamples(data, kind, unitBits, job);
}
