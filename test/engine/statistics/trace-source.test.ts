import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Random } from '../../../src-engine/numerics/random.ts';
import { coarseSlotWarnings } from '../../../src-engine/statistics/cautions.ts';
import { sampleLogMgf } from '../../../src-engine/statistics/log-mgf.ts';
import { createSource, sourceSchema } from '../../../src-engine/sources/registry.ts';
import { recordedSource } from '../../../src-engine/sources/trace.ts';
import { autoregressive, average, fractional, relativeError, repeating, seriesOf, switching } from './synthetic.ts';

const directLogMgf = (values, s) => Math.log(average(Array.from(values, (value) => Math.exp(s * value))));

test('the compressed log-MGF is never below the true one, and barely above it', () => {
  const sample = fc.array(fc.integer({ min: 0, max: 10_000 }), { minLength: 1, maxLength: 500, size: 'max' });
  fc.assert(
    fc.property(sample, fc.double({ min: 1e-7, max: 5e-3, noNaN: true }), (values, s) => {
      const excess = sampleLogMgf(Float64Array.from(values))(s) - directLogMgf(values, s);
      expect(excess).toBeGreaterThan(-1e-9);
      expect(excess).toBeLessThan(5e-3);
    }),
  );
});

test.each([1, 7, 45, 333])('the work in %d slots matches a sum over every circular shift', (slots) => {
  const series = { ...repeating(0.8)(5000, 1), slotSeconds: 0.5 };
  const sums = Array.from(series.bits, (_, start) => {
    let sum = 0;
    for (let i = 0; i < slots; i++) sum += series.bits[(start + i) % 5000];
    return sum;
  });
  const mean = average(sums);
  const variance = average(sums.map((sum) => (sum - mean) ** 2));
  const s = 1.5 / Math.sqrt(variance);
  const source = recordedSource(series);
  expect(relativeError(source.workVariance(slots / 2), variance)).toBeLessThan(0.02);
  expect(relativeError(source.workLogMgf(s, slots / 2) - s * mean, directLogMgf(sums, s) - s * mean)).toBeLessThan(
    0.03,
  );
});

test('whole laps send exactly the mean, and the rate has the log-MGF of a slot', () => {
  const source = recordedSource(seriesOf(4, (i) => [0, 2, 4, 10][i], 2));
  expect(source.workLogMgf(0.3, 16)).toBeCloseTo(0.3 * 32, 12);
  expect(source.rateLogMgf(0.3)).toBeCloseTo(directLogMgf([0, 1, 2, 5], 0.3), 12);
});

test('copies that send nothing in a slot are not counted as frames', () => {
  const [bits, emptyFrames] = [new Float64Array(50), new Float64Array(50)];
  const { generator } = recordedSource(seriesOf(7, (i) => (i < 3 ? 1 : 0)));
  generator.start(10, new Random(1), 50).fill(bits, emptyFrames);
  expect(emptyFrames).toEqual(bits.map((sending) => 10 - sending));
});

const [stop, start] = [0.2, 0.1];
const chain = recordedSource(switching(stop, start)(200_000, 1));

test.each([0.01, 0.1, 0.5, 5])("a two-state chain's effective bandwidth at θ = %d is near its Perron root", (theta) => {
  const trace = 1 - start + (1 - stop) * Math.exp(theta);
  const root = (trace + Math.sqrt(trace ** 2 - 4 * (1 - start - stop) * Math.exp(theta))) / 2;
  const measured = chain.effectiveBandwidth(theta);
  expect(relativeError(measured, Math.log(root) / theta)).toBeLessThan(0.05);
});

test('where γ never settles, γ and the effective bandwidth decline', () => {
  const source = recordedSource(fractional(0.85)(10_000, 1));
  expect(source.gamma.notApplicable).toMatch(/γ never settles: it grows .*E\* is not to be trusted/);
  expect(source.effectiveBandwidth.notApplicable).toContain(source.gamma.notApplicable);
});

test('a window counts time through gaps', () => {
  const series = { ...seriesOf(6, (i) => i + 1, 10), gaps: [{ index: 3, slots: 4 }] };
  const within = (from, to) =>
    createSource(sourceSchema.parse({ model: 'trace', file: 'a', window: { from, to } }), () => series);
  expect(within('20 s', '90 s').form.series).toMatchObject({
    bits: Float64Array.of(3, 4, 5),
    gaps: [{ index: 1, slots: 4 }],
  });
  expect(() => within('40 s', '60 s')).toThrow(/window: holds no measured slot.*100 s/);
  expect(() => within('60 s', '40 s')).toThrow(/must be later/);
});

test('five-minute averages are said to tell nothing of a 50 ms buffer', () => {
  const warnings = (slotSeconds) => {
    const source = recordedSource({ ...autoregressive(0)(300, 1), slotSeconds });
    return coarseSlotWarnings({
      classes: [{ name: 'Uplink', count: 1, source }],
      capacityBps: 1000,
      bufferBitsAt: () => 50,
    });
  };
  expect(warnings(300)).toEqual([expect.stringMatching(/^Uplink .* 5 min, but the buffer drains in 50 ms/)]);
  expect(warnings(0.04)).toEqual([]);
});
