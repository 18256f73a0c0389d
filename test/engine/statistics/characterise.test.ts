import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Random } from '../../../src-engine/numerics/random.ts';
import { autocorrelationOf } from '../../../src-engine/statistics/autocorrelation.ts';
import { characterise } from '../../../src-engine/statistics/characterise.ts';
import { periodOf } from '../../../src-engine/statistics/correlation-laws.ts';
import {
  dispersionOfCounts,
  dispersionOfIntervals,
  empiricalBandwidth,
} from '../../../src-engine/statistics/dispersion.ts';
import { estimateGamma } from '../../../src-engine/statistics/gamma.ts';
import { studyGamma, studySourceGamma } from '../../../src-engine/statistics/gamma-study.ts';
import { rateBins } from '../../../src-engine/statistics/rate-bins.ts';
import { rateShapeOf } from '../../../src-engine/statistics/shape.ts';
import { generated } from '../fitting/generated.ts';
import { build, expectFinite } from '../sources/helpers.ts';
import { autoregressive, average, relativeError, repeating, seriesOf } from './synthetic.ts';

/** A series with gaps, from slots of which some are null. */
function broken(slots) {
  const [bits, gaps] = [[], []];
  slots.forEach((value, i) => {
    if (value !== null) bits.push(value);
    else if (slots[i - 1] === null) gaps.at(-1).slots++;
    else gaps.push({ index: bits.length, slots: 1 });
  });
  return { slotSeconds: 2, bits: Float64Array.from(bits), gaps };
}

const slotsWithGaps = fc
  .array(fc.option(fc.integer({ min: 0, max: 99 }), { freq: 12 }), { minLength: 40, maxLength: 300, size: 'max' })
  .map((slots) => [1, ...slots, 2]);

test('bins keep the extremes and the mean of exactly the slots that were measured', () => {
  fc.assert(
    fc.property(
      slotsWithGaps,
      fc.integer({ min: 0, max: 30 }),
      fc.integer({ min: 1, max: 60 }),
      (slots, first, most) => {
        const bins = rateBins(broken(slots), { from: 2 * first, to: 1e6 }, most);
        expect([bins[0].from, bins.at(-1).to, bins.length]).toEqual([
          2 * first,
          2 * slots.length,
          Math.min(most, slots.length - first),
        ]);
        for (const { from, to, rates } of bins) {
          const bps = slots.slice(from / 2, to / 2).flatMap((bits) => (bits === null ? [] : bits / 2));
          expect(rates).toEqual(
            bps.length ? { leastBps: Math.min(...bps), meanBps: average(bps), peakBps: Math.max(...bps) } : null,
          );
        }
      },
    ),
    { numRuns: 30 },
  );
});

test('the autocorrelation matches a direct sum that pairs no slots across a gap', () => {
  fc.assert(
    fc.property(slotsWithGaps, (slots) => {
      const mean = average(slots.filter((bits) => bits !== null));
      const covariance = (lag) =>
        average(
          slots
            .slice(lag)
            .flatMap((bits, i) =>
              slots.slice(i, i + lag + 1).includes(null) ? [] : (bits - mean) * (slots[i] - mean),
            ),
        );
      autocorrelationOf(broken(slots)).forEach((value, lag) =>
        expect(value).toBeCloseTo(covariance(lag) / covariance(0), 9),
      );
    }),
    { numRuns: 20 },
  );
});

test("the autocorrelation of a series longer than one transform is AR(1)'s", () => {
  const autocorrelation = autocorrelationOf(autoregressive(0.9)(200_000, 1));
  for (const lag of [1, 10, 5000]) expect(autocorrelation[lag]).toBeCloseTo(0.9 ** lag, 1.4);
});

test('a group of pictures is found, and none where there is none', () => {
  const { bits } = autoregressive(0.9)(5000, 1);
  expect(periodOf(autocorrelationOf(seriesOf(5000, (i) => bits[i] * (i % 12 ? (i % 3 ? 1 : 1.5) : 3))))).toBe(12);
  expect(periodOf(autocorrelationOf({ slotSeconds: 1, bits }))).toBeNull();
});

test('the IDC and IDI of Poisson packets are 1, and the IDI of Erlang-2 gaps is ½', () => {
  const counts = dispersionOfCounts(generated({ model: 'poisson', packet: 424, rate: 3 }, 1, 50_000), 424);
  const random = new Random(1);
  const gaps = (stages) =>
    dispersionOfIntervals(seriesOf(50_000, () => random.exponential() + (stages - 1) * random.exponential()).bits);
  for (const [points, index] of [
    [counts, 1],
    [gaps(1), 1],
    [gaps(2), 0.5],
  ]) {
    for (const point of points.slice(0, 6)) expect(relativeError(point.index, index)).toBeLessThan(0.1);
  }
});

test('α(s, t) of independent Gaussian slots is mean + sσ²/2 at every t', () => {
  for (const { bps } of empiricalBandwidth(autoregressive(0)(100_000, 1), [0.1, 0.4]).slice(0, 4)) {
    expect(bps).toEqual([expect.closeTo(10.05, 1.6), expect.closeTo(10.2, 1.6)]);
  }
});

test('exponential slots lie on the gamma line of the Q-Q plot, and the histogram holds them all', () => {
  const { quantiles, histogram } = rateShapeOf(repeating(0)(50_000, 1));
  for (const { probability, bps, references } of quantiles.filter(
    (point) => Math.abs(point.probability - 0.6) < 0.39,
  )) {
    expect(relativeError(bps, -Math.log(1 - probability))).toBeLessThan(0.04);
    expect(relativeError(references.gamma, bps)).toBeLessThan(0.04);
  }
  expect(average(histogram.map(({ share }) => share)) * histogram.length).toBeCloseTo(1, 12);
});

test('each on-line reading uses only the slots seen by then', () => {
  const series = autoregressive(0.5)(5000, 1);
  for (const { seconds, gamma } of studyGamma(series).readings) {
    expect(gamma).toBe(estimateGamma({ slotSeconds: 1, bits: series.bits.slice(0, seconds) }).gamma);
  }
});

test('watching a voice source settles on its closed-form γ', () => {
  const voice = build({ model: 'on-off', peak: 64_000, meanOn: 0.352, meanOff: 0.65 });
  const { estimate, modelGamma, settledAfterSeconds } = studySourceGamma(voice, new Random(1));
  expect(modelGamma).toBe(voice.gamma);
  expect(relativeError(estimate.gamma, modelGamma)).toBeLessThan(0.12);
  expect(settledAfterSeconds).toBeGreaterThan(30);
});

test('no plotted number is NaN, whatever the gaps', () => {
  fc.assert(
    fc.property(slotsWithGaps, (slots) => {
      expectFinite(characterise(broken(slots), () => {}));
    }),
    { numRuns: 20 },
  );
});
