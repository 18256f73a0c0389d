import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { formatProbability, formatRate, formatSize, formatTime } from '../../../src-engine/scenario/format.ts';
import { parseQuantity } from '../../../src-engine/scenario/units.ts';

describe('quantities as people type them', () => {
  test.each([
    ['4Mbps', 4e6, 'rate'],
    ['4 mbps', 4e6, 'rate'],
    ['4 MBps', 32e6, 'rate'],
    ['8 kB/s', 64e3, 'rate'],
    ['1.5 Gbit/s', 1.5e9, 'rate'],
    ['2 megabits per second', 2e6, 'rate'],
    ['2 KiB', 16_384, 'size'],
    ['125 KB', 1e6, 'size'],
    ['48 bytes', 384, 'size'],
    ['B', 8, 'size'],
    ['50 µs', 50e-6, 'time'],
    ['50 μs', 50e-6, 'time'],
    ['352ms', 0.352, 'time'],
    ['5 min', 300, 'time'],
    ['1,5\u00a0Mb/s', 1.5e6, 'rate'],
    ['0,352 s', 0.352, 'time'],
    ['1,000,000 b', 1e6, 'size'],
    ['1 000 kb/s', 1e6, 'rate'],
    ['4e-06', 4e-6, null],
  ])('%s', (text, value, dimension) => expect(parseQuantity(text)).toEqual({ value, dimension }));

  test.each([
    ['1,500 kb/s', /two ways/],
    ['4 M', /not a unit/],
    ['1.2.3 s', /not a number/],
    ['1e999 b', /not a number/],
    ['  ', /empty/],
  ])('refuses "%s"', (text, message) => expect(parseQuantity(text)).toMatch(message));

  test('any text gives a finite quantity or a reason', () => {
    const pieces = fc.constantFrom(...'0159.,e- kMibB/sµ∞\0', 'ps', 'bit', '1e308', 'min');
    fc.assert(
      fc.property(fc.string({ unit: pieces, maxLength: 9 }), (text) => {
        const parsed = parseQuantity(text);
        return typeof parsed === 'string' ? parsed.length > 0 : Number.isFinite(parsed.value);
      }),
      { numRuns: 3000 },
    );
  });
});

describe('quantities in print', () => {
  test('choose their prefix after rounding', () => {
    expect(formatRate(999_700)).toBe('1 Mb/s');
    expect(formatSize(0)).toBe('0 b');
    expect(formatTime(0.0331)).toBe('33.1 ms');
    expect([1e-6, 2.7e-7, 0.025].map((p) => formatProbability(p))).toEqual(['10⁻⁶', '2.7×10⁻⁷', '0.025']);
  });

  test('a capacity rounded up is never less than what is needed, and at most 1% more', () => {
    fc.assert(
      fc.property(fc.double({ min: 0, max: 14, noNaN: true }), (exponent) => {
        const ratio = parseQuantity(formatRate(10 ** exponent, 3, 'up')).value / 10 ** exponent;
        return ratio >= 1 - 1e-11 && ratio <= 1.01 + 1e-11;
      }),
      { numRuns: 1000 },
    );
  });
});
