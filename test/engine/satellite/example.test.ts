import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { parseScenario } from '../../../src-engine/scenario/parse.ts';
import { simulate } from './scenarios.ts';

function run(mix, changes) {
  const file = new URL(`../../../resources/examples/cfdama/${mix}.json`, import.meta.url);
  const document = JSON.parse(readFileSync(file, 'utf8'));
  return simulate(parseScenario({ ...document, satellite: { ...document.satellite, ...changes } }), 60);
}

// Di Girolamo and Le-Ngoc, Table 5. Poisson terminals would lose 0.140, 0.140, 0.079 and 0.040.
test.each([
  ['voice-dominant', 0.135],
  ['video-dominant', 0.135],
  ['equal-mix', 0.077],
  ['data-dominant', 0.04],
])('the %s mix loses about %d under the threshold scheduler', async (mix, printed) => {
  const { load, loss } = await run(mix, { terminals: 205 });
  expect(load).toBeCloseTo(0.2, 3);
  expect(Math.abs(loss.value / printed - 1)).toBeLessThan(0.1);
});

test("the threshold scheduler's loss ignores the load, and pooling removes it for a little more delay", async () => {
  const light = await run('voice-dominant', { terminals: 205 });
  const heavy = await run('voice-dominant', { terminals: 820 });
  const pooled = await run('voice-dominant', { terminals: 820, scheduler: 'pooled' });
  expect(heavy.loss.value).toBeCloseTo(light.loss.value, 2);
  expect(pooled.loss.high).toBeLessThan(heavy.loss.value / 100);
  expect(pooled.delay.meanInterval.low).toBeGreaterThan(heavy.delay.meanInterval.high);
  expect(pooled.delay.mean).toBeLessThan(1.15 * heavy.delay.mean);
}, 60_000);
