import { expect, test } from 'vitest';
import { previewSource } from '../../../src-engine/generate/preview.ts';
import { parseScenario } from '../../../src-engine/scenario/parse.ts';
import { models } from '../../../src-engine/sources/registry.ts';
import { noSeries } from '../../../src-engine/tasks.ts';

function preview(source) {
  const document = { format: 1, link: { capacity: 1, buffer: 0 }, target: { overflow: 0.5 }, classes: [{ source }] };
  return previewSource({ scenario: parseScenario(document) }, { series: noSeries, progress() {} });
}

const firstPresets = models.flatMap(({ name, presets }) => presets.slice(0, 1).map((preset) => [name, preset]));

test.each(firstPresets)('%s has a preview of finite numbers', (model, { parameters }) => {
  const shown = preview({ model, ...parameters });
  JSON.stringify(shown, (key, value) => {
    if (typeof value === 'number') expect(value, key).toSatisfy(Number.isFinite);
    return value;
  });
  expect(shown.marginal.reduce((total, { share }) => total + share, 0)).toBeCloseTo(1);
});

test("DAR(1)'s correlation is shown as ρᵏ, by formula and by sample", () => {
  const { correlation } = preview({
    model: 'dar1',
    slot: 1,
    correlation: 0.6,
    marginal: { type: 'exponential', mean: 1 },
  });
  expect(correlation.length).toBeGreaterThan(10);
  for (const { seconds, formula, sample } of correlation) {
    expect(formula).toBeCloseTo(0.6 ** seconds, 9);
    expect(sample).toBeCloseTo(0.6 ** seconds, 1);
  }
});
