import { expect, test } from 'vitest';
import { previewSource } from '../../../src-engine/generate/preview.ts';
import { parseScenario } from '../../../src-engine/scenario/parse.ts';
import { models } from '../../../src-engine/sources/registry.ts';
import { noSeries } from '../../../src-engine/tasks.ts';
import { expectFinite } from '../sources/helpers.ts';

function preview(source) {
  const document = { format: 1, link: { capacity: 1, buffer: 0 }, target: { overflow: 0.5 }, classes: [{ source }] };
  return previewSource({ scenario: parseScenario(document) }, { series: noSeries, progress() {} });
}

const firstPresets = models.flatMap(({ name, presets }) => presets.slice(0, 1).map((preset) => [name, preset]));

test.each(firstPresets)('%s has a preview of finite numbers', (model, { parameters }) => {
  const shown = preview({ model, ...parameters });
  expectFinite(shown);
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

test("an MMPP's index of dispersion follows its closed form, by formula and by sample", () => {
  const generator = [
    [-2, 2],
    [2, -2],
  ];
  const { dispersion } = preview({ model: 'mmpp', packet: '53 B', rates: [50, 150], generator });
  expect(dispersion.inPackets).toBe(true);
  expect(dispersion.points.length).toBeGreaterThan(8);
  for (const { seconds, formula, sample } of dispersion.points) {
    // Subramanian and Le-Ngoc's appendix.
    const index = 1 + 12.5 * (1 + Math.expm1(-4 * seconds) / (4 * seconds));
    expect(formula).toBeCloseTo(index, 5);
    if (seconds < 2) expect(Math.abs(sample / index - 1)).toBeLessThan(0.2);
  }
});

test('over a finite time, fractional Gaussian noise needs m + sσ²t^(2H−1)/2', () => {
  const { horizons } = preview({ model: 'fgn', slot: 1, mean: 1000, std: 100, hurst: 0.75 });
  expect(horizons).toHaveLength(3);
  for (const { s, points } of horizons) {
    for (const { seconds, bps } of points) expect(bps).toBeCloseTo(1000 + (s * 1e4 * Math.sqrt(seconds)) / 2, 6);
  }
});
