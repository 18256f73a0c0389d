import { DateTime } from 'luxon';
import { describe, expect, it } from 'vitest';
import { lines, read, refusal } from './files.ts';

const table = (times, values = times.map((_, i) => 1 + (i % 3))) =>
  lines(
    'time;bits',
    times.map((time, i) => `${time};${values[i]}`),
  );

function clock(start, zone, minutes, count, format) {
  const first = DateTime.fromISO(start, { zone, locale: 'en' });
  return Array.from({ length: count }, (_, i) => first.plus({ minutes: minutes * i }).toFormat(format));
}

describe('dates', () => {
  it.each([
    "yyyy-MM-dd'T'HH:mm:ss.SSS'Z'",
    'yyyy/M/d H:mm',
    'yyyyMMddHHmmss',
    "yyyyMMdd'T'HHmmss",
    'dd/MM/yyyy HH:mm:ss',
    'MM/dd/yyyy hh:mm:ss a',
    'M-d-yy h:mma',
    'd.M.yyyy HH.mm.ss',
    'dd-MMM-yy HH:mm',
    'MMMM d, yyyy h:mm a',
    "EEE, dd MMM yyyy HH:mm:ss 'GMT'",
    "EEE MMM d HH:mm:ss 'UTC' yyyy",
    'dd/MMM/yyyy:HH:mm:ss ZZZ',
    'X',
    'x',
  ])('reads %s, though only the last rows show which is the day', async (format) => {
    const series = await read(table(clock('2024-03-11T20:00', 'utc', 30, 70, format)));
    expect(series).toMatchObject({ slotSeconds: 1800, startEpochSeconds: 1_710_187_200, warnings: '' });
    expect(series.bits).toHaveLength(70);
  });

  it('never guesses between day and month', async () => {
    const file = table(['01/02/2024', '02/02/2024', '03/02/2024']);
    expect(await refusal(file)).toMatch(/^dateOrder: .*line 2/);
    expect((await read(file, { dateOrder: 'dmy' })).slotSeconds).toBe(86_400);
    expect(await refusal(table(['13/02/2024', '02/14/2024']))).toMatch(/^line 3/);
    expect((await read(table(['01/02/2024 10:00', '01/02/2024 10:05']))).startEpochSeconds).toBeUndefined();
  });

  it('carries a time of day over midnight', async () => {
    expect(await read(table(['23:58:00', '23:59:00', '00:00:00', '00:01:00']))).toMatchObject({
      bits: [1, 2, 3, 1],
      warnings: '',
    });
  });

  it.each([
    ['2024-03-30T22:00', 'Europe/Berlin', 5],
    ['2024-10-26T22:00', 'Europe/Berlin', 5],
    ['2024-11-02T20:00', 'America/Chicago', 60],
    ['2024-03-09T20:00', 'America/Los_Angeles', 15],
    ['2024-04-06T22:00', 'Australia/Melbourne', 30],
  ])('joins the rows across daylight saving after %s in %s', async (start, zone, minutes) => {
    const clean = await read(table(clock(start, zone, minutes, 90, "yyyy-MM-dd'T'HH:mm:ssZZ")));
    const local = clock(start, zone, minutes, 90, 'yyyy-MM-dd HH:mm:ss');
    const series = await read(table(local));
    expect(clean.bits).toHaveLength(90);
    expect([series.bits, series.gaps, clean.gaps]).toEqual([clean.bits, undefined, undefined]);
    expect(series.warnings).toMatch('1 daylight-saving change');
  });

  it('takes an hour missing on any other night for a gap', async () => {
    const times = clock('2024-06-01T23:00', 'utc', 30, 12, 'yyyy-MM-dd HH:mm').toSpliced(6, 2);
    expect((await read(table(times))).gaps).toEqual([{ index: 6, slots: 2 }]);
  });
});

describe('steps', () => {
  it('leaves gaps out, and counts them, repeats and disorder', async () => {
    const series = await read(table([0, 1, 1, 3, 2, 7, 8, 9], [1, 2, 9, 4, 3, 5, 'NaN', 0]));
    expect(series.bits).toEqual([1, 2, 3, 4, 5, 0]);
    expect(series.gaps).toEqual([
      { index: 4, slots: 3 },
      { index: 5, slots: 1 },
    ]);
    expect(series.warnings).toMatch(/1 row came out of order[^]*1 row had the same time[^]*2 gaps, missing 4 slots/);
  });

  it('finds the step through rounding and jitter', async () => {
    const thirtieths = Array.from({ length: 3000 }, (_, i) => (i / 30).toFixed(3));
    expect((await read(table(thirtieths))).slotSeconds).toBeCloseTo(1 / 30, 5);
    expect((await read(table(Array.from({ length: 50 }, (_, i) => 1.7e9 + 300 * i + ((i * i) % 7))))).slotSeconds).toBe(
      300,
    );
  });

  it('merges whole slots on request, and refuses any other slot', async () => {
    const file = table([0, 1, 2, 4, 5, 6, 7, 8], [1, 2, 4, 8, 16, 32, 64, 128]);
    expect(await read(file, { slot: 2 })).toMatchObject({ bits: [3, 24, 96], gaps: [{ index: 1, slots: 1 }] });
    expect(await refusal(file, { slot: 1.5 })).toMatch(/^slot: .*1 s/);
  });

  it('refuses a step that changes, and asks about uneven times', async () => {
    const changing = Array.from({ length: 50 }, (_, i) => (i < 30 ? i : 5 * i - 120));
    expect(await refusal(table(changing))).toMatch('from 30 s they are 5 s apart');
    expect(await refusal(table(Array.from({ length: 50 }, (_, i) => i ** 1.7)))).toMatch(/^kind: .*packets/);
  });
});
