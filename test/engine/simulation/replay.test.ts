import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { replay } from '../../../src-engine/methods/exact/replay.ts';
import { expectAgrees } from './agreement.ts';
import { link, run } from './cases.ts';

const source = { model: 'trace', file: 'synthetic' };
const seriesOf = (bits, slotSeconds = 1) => ({ bits: Float64Array.from(bits), slotSeconds });

describe('a trace', () => {
  it('alone gives what can be worked out on paper', async () => {
    // The unlimited queue ends its slots at 3, 5, 3, 1, 0; the finite one drops 1 bit in the second.
    const result = await run(link(2, 4, [{ source }]), {}, () => seriesOf([5, 4, 0, 0, 0]));
    expect(result).toMatchObject({ method: 'replay', converged: true, simulatedSeconds: 5, verdict: 'unsafe' });
    expect(result.overflow).toEqual({ value: 0.2, low: 0.2, high: 0.2 });
    expect(result.loss.value).toBeCloseTo(1 / 9, 12);
    expect(result.frameError.value).toBe(0.2);
    expect(result.delay.mean).toBeCloseTo((5 * 1.5 + 4 * 4) / 9 / 2, 12);
  });

  it('alone equals the exact method', () =>
    fc.assert(
      fc.asyncProperty(
        fc.array(fc.integer({ min: 0, max: 1000 }), { minLength: 2, maxLength: 3000, size: 'max' }),
        fc.record({ emission: fc.constantFrom('even', 'burst'), phase: fc.constantFrom('aligned', 'random') }),
        fc.integer({ min: 105, max: 200 }),
        fc.integer({ min: 0, max: 2000 }),
        async (values, { emission, phase }, percent, whole) => {
          const series = seriesOf([1, ...values], 0.04);
          const capacity =
            (Math.PI / 3.14) * (percent / 100) * (series.bits.reduce((a, b) => a + b) / series.bits.length / 0.04);
          const result = await run(link(capacity, whole, [{ source, emission, phase }]), {}, () => series);
          const exact = replay(series, capacity, whole, {
            emission,
            sampling: phase === 'aligned' ? 'slot-ends' : 'time',
          });
          expect(result.overflow.value ?? 0).toBeCloseTo(exact.overflow, 7);
          expect(result.loss.value ?? 0).toBeCloseTo(exact.loss, 9);
        },
      ),
      { numRuns: 40 },
    ));

  it('in two copies averages over their shifts', async () => {
    const bits = [9, 7, 0, 1, 0, 0, 3, 0, 0, 0];
    const lostAt = (shift, turns) => {
      const total = Array.from({ length: 10 * turns }, (_, slot) => bits[slot % 10] + bits[(slot + shift) % 10]);
      return replay(seriesOf(total), 6, 8).lostBits;
    };
    const steadyLoss = bits.reduce((sum, _, shift) => sum + lostAt(shift, 3) - lostAt(shift, 2), 0) / 10 / 40;
    const series = seriesOf(bits);
    const result = await run(link(6, 8, [{ count: 2, source }], { loss: 0.01 }), { precision: 0.08 }, () => series);
    expect(result.method).toBe('plain');
    expectAgrees(result.loss, steadyLoss);
  });
});
