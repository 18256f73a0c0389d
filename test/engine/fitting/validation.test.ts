import fc from 'fast-check';
import { expect, test } from 'vitest';
import { fitAndValidate, fitModel, FITTED_MODELS } from '../../../src-engine/fitting/fit.ts';
import { checkQueue, lossCurvesOf } from '../../../src-engine/fitting/queue-check.ts';
import { rankModels } from '../../../src-engine/fitting/rank.ts';
import { fittingTasks } from '../../../src-engine/fitting/tasks.ts';
import { momentsOf } from '../../../src-engine/statistics/moments.ts';
import { inlineWorkers } from '../../../src-engine/tasks.ts';
import { build, expectFinite } from '../sources/helpers.ts';
import { autoregressive, relativeError, seriesOf } from '../statistics/synthetic.ts';
import { generated } from './generated.ts';

const rank = (series, models, progress = () => {}) =>
  rankModels(
    inlineWorkers(fittingTasks, () => series),
    { seriesId: 'a', models },
    progress,
  );

test('the loss of a square wave can be worked on paper', () => {
  // Bursts of 5 slots at 10, between silences that empty the buffer. The capacity is a fifth of the way to the peak.
  const [curve] = lossCurvesOf(seriesOf(1000, (i) => (i % 10 < 5 ? 10 : 0)));
  expect(curve).toMatchObject({ capacity: 6, load: 5 / 6 });
  curve.buffers.forEach((bits, i) => expect(curve.loss[i]).toBeCloseTo((20 - bits) / 50, 12));
});

test('a trace matches itself, and independent slots are optimistic about a correlated trace', () => {
  const trace = autoregressive(0.95)(20_000, 1);
  const independent = autoregressive(0)(20_000, 2);
  expect(checkQueue(trace, [trace])).toMatchObject({ verdict: 'close', errorFactor: expect.closeTo(1, 9) });
  expect(checkQueue(trace, [independent]).verdict).toBe('optimistic');
  expect(checkQueue(independent, [trace]).verdict).toBe('pessimistic');
});

test('too much loss at small buffers does not excuse too little at large ones', () => {
  const trace = autoregressive(0.98)(20_000, 1);
  const { bits } = autoregressive(0.5)(20_000, 2);
  const { verdict, loads } = checkQueue(trace, [seriesOf(20_000, (i) => 10 + 2 * (bits[i] - 10))]);
  expect(loads[0].mostRatio).toBeGreaterThan(2);
  expect(verdict).toBe('optimistic');
});

test('the model that made the data outranks one that forgets too soon', async () => {
  const marginal = { type: 'gamma', shape: 9, rate: 0.01 };
  const fractions = [];
  const trace = generated({ model: 'farima', slot: 0.04, marginal, d: 0.3 }, 0.04, 4096);
  const { fits, recommendation } = await rank(trace, ['ar1', 'farima'], (fraction) => fractions.push(fraction));
  expect(fits.map(({ model, queue }) => [model, queue.verdict])).toEqual([
    ['farima', expect.anything()],
    ['ar1', 'optimistic'],
  ]);
  expect(fits[0].goodness.autocorrelationError).toBeLessThan(fits[1].goodness.autocorrelationError);
  expect(fits[0].goodness.distributionDistance).toBeLessThan(0.05);
  expect(recommendation).toMatch(/^F-ARIMA/);
  expect(fractions).toEqual([0, 0.5, 1]);
});

test('every model declines a constant series, with the reason', async () => {
  const { fits, declined, recommendation } = await rank(seriesOf(500, () => 424));
  expect(fits).toEqual([]);
  expect(declined).toEqual(FITTED_MODELS.map((model) => ({ model, notApplicable: expect.stringMatching(/constant/) })));
  expect(recommendation).toMatch(/^No model/);
});

test.each(['farima', 'mg-infinity'])('%s says when a trace is too sparse for its marginal', (model) => {
  // One slot in 200 gives a shape of 1/199, where the least is 0.03: √(1 / 199 / 0.03) = 0.409.
  const sparse = seriesOf(2000, (i) => (i % 1000 < 5 ? 12_000 : 0));
  expect(fitModel(sparse, model).notes).toContainEqual(expect.stringMatching(/deviation is 0.409 times as large/));
  expect(fitModel(autoregressive(0.5)(2000, 1), model).notes).toEqual([]);
});

test('an unknown model is refused with the known ones', () => {
  expect(() => fitModel(autoregressive(0)(100, 1), 'arima')).toThrow(/model: must be one of ar1, dar1, .*not "arima"/);
});

test.each(FITTED_MODELS)('%s meets a lone outlier without a NaN', (model) => {
  for (const level of [0, 800])
    expectFinite(
      fitAndValidate(
        seriesOf(300, (i) => (i === 100 ? 8e6 : level)),
        model,
        1,
      ),
    );
});

test('whatever is fitted is a valid source with the mean of the trace', () => {
  const pattern = fc.array(fc.constantFrom(0, 0, 3, 424, 1000.5, 1e7), { minLength: 2, maxLength: 7 });
  fc.assert(
    fc.property(pattern, fc.constantFrom(1, 5, 40), fc.constantFrom(...FITTED_MODELS), (values, hold, model) => {
      const series = seriesOf(400, (i) => values[Math.floor(i / hold) % values.length], 0.04);
      const fitted = fitModel(series, model);
      expectFinite(fitted);
      if (fitted.notApplicable) return;
      const { meanBps } = build(fitted.source);
      expect(relativeError(meanBps * 0.04, momentsOf(series).mean)).toBeLessThan(0.01);
    }),
    { numRuns: 50 },
  );
});
