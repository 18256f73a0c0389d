import { expect } from 'vitest';
import { validate } from '../../../src-engine/scenario/validate.ts';
import { createSource, sourceSchema } from '../../../src-engine/sources/registry.ts';
import { noSeries } from '../../../src-engine/tasks.ts';

export const build = (document) => createSource(validate(sourceSchema, document), noSeries);

export function expectNear(actual, expected, relative) {
  expect(Math.abs(actual / expected - 1), `${actual} against ${expected}`).toBeLessThanOrEqual(relative);
}

/** The mean of independent samples lies within 4.5 standard errors of `expected`. */
export function expectMean(samples, expected, what = 'mean') {
  const mean = samples.reduce((a, b) => a + b, 0) / samples.length;
  const error = Math.sqrt(samples.reduce((a, b) => a + (b - mean) ** 2, 0) / (samples.length - 1) / samples.length);
  expect(Math.abs(mean - expected), `${what}: ${mean} ± ${error} against ${expected}`).toBeLessThanOrEqual(
    4.5 * error + 1e-9 * Math.abs(expected),
  );
}

/** The bits in each of `bins` equal times, whatever the generator's level. It draws `block` values at a time. */
export function binned({ generator }, count, random, binSeconds, bins, block = 64) {
  const stream = generator.start(count, random, bins * binSeconds);
  const totals = new Float64Array(bins);
  const [first, second] = [new Float64Array(block), new Float64Array(block)];
  if (generator.level === 'slotted') {
    const perBin = Math.round(binSeconds / generator.slotSeconds);
    for (let slot = 0; slot < bins * perBin; slot++) {
      if (slot % block === 0) stream.fill(first);
      totals[Math.floor(slot / perBin)] += first[slot % block];
    }
    return totals;
  }
  for (let i = 0, now = 0; now < bins; i = (i + 1) % block) {
    if (i === 0) stream.fill(first, second);
    const end = now + first[i] / binSeconds;
    if (generator.level === 'packets' && end < bins) totals[Math.floor(end)] += second[i];
    for (let bin = Math.floor(now); generator.level === 'fluid' && bin < Math.min(end, bins); bin++) {
      totals[bin] += second[i] * binSeconds * (Math.min(end, bin + 1) - Math.max(now, bin));
    }
    now = end;
  }
  return totals;
}

/** No number anywhere in a result is NaN or infinite, nor is one printed in its text. */
export function expectFinite(result) {
  JSON.stringify(result, (key, value) => {
    if (typeof value === 'number' && !Number.isFinite(value)) expect.fail(`${key} is ${value}`);
    if (typeof value === 'string') expect(value).not.toMatch(/NaN|Infinity|—|(?<!M\/G\/)∞/);
    return value;
  });
}
