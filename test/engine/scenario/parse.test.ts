import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { InputError } from '../../../src-engine/input-error.ts';
import { bufferBitsAt, buildClasses } from '../../../src-engine/scenario/multiplex.ts';
import { parseScenario } from '../../../src-engine/scenario/parse.ts';
import { models } from '../../../src-engine/sources/registry.ts';
import { withValue } from '../../../src-engine/scenario/field-path.ts';
import { VOICE_TRUNK } from '../../support/session.ts';

const changed = (path, value) => withValue(VOICE_TRUNK, path, value);

test.each([
  [['classes', 0, 'source', 'peak'], '-64 kb/s', /^classes\[0\]\.source\.peak: must be above 0/],
  [['classes', 0, 'source', 'meanOn'], '3 Mb/s', /meanOn: "3 Mb\/s" is a rate: give a time/],
  [['classes', 0, 'source', 'meanOf'], 1, /meanOf: is not a known field: use .*meanOff/],
  [['classes', 0, 'source', 'model'], 'onof', /model: needs a known model: .*on-off/],
  [['classes', 0, 'count'], 2.5, /count: must be a whole number/],
  [['classes', 0, 'count'], 1e9, /count: must be at most 1,000,000/],
  [['classes', 0, 'count'], 0, /classes: needs at least one source/],
  [['classes'], Array(51).fill(VOICE_TRUNK.classes[0]), /classes: may hold at most 50/],
  [['link', 'buffer'], undefined, /link.buffer: is missing/],
  [['target', 'overflow'], 6, /target.overflow: must be below 1/],
  [['target', 'loss'], 1e-3, /target: needs exactly one/],
  [['format'], 99, /format: 99 is from a newer Headroom/],
  [['notes'], [], /notes: must be text/],
  [['link'], JSON.parse('['.repeat(50) + ']'.repeat(50)), /nested more than/],
])('a fault in %j is named', (path, value, message) => {
  expect(() => parseScenario(changed(path, value))).toThrow(message);
});

test('cells are 53 bytes unless the link says otherwise, and names are left alone', () => {
  const inCells = { ...changed(['link', 'buffer'], '100 cells'), name: '100 cells' };
  expect(parseScenario(inCells)).toMatchObject({ name: '100 cells', link: { buffer: { value: 42_400 } } });
  const link = { capacity: '1000 cells/s', buffer: '100 cells', cell: '48 B' };
  expect(parseScenario(changed(['link'], link)).link).toMatchObject({ capacity: 384_000, buffer: { value: 38_400 } });
});

test.each(['column', 'timeColumn', 'series', 'sheet', 'interface'])('a trace\'s %s may be called "Cells"', (field) => {
  const source = { model: 'trace', file: 'a.xlsx', [field]: 'Cells' };
  expect(parseScenario(changed(['classes', 0, 'source'], source)).classes[0].source).toEqual(source);
});

test('a buffer given as a time grows with the capacity, and a delay limit caps any buffer', () => {
  expect(bufferBitsAt(parseScenario(changed(['link', 'buffer'], '50 ms')), 2e6)).toBe(100_000);
  const limited = parseScenario(changed(['target', 'delay'], '250 ms'));
  expect([2e6, 8e6].map((bps) => bufferBitsAt(limited, bps))).toEqual([500_000, 1e6]);
});

function pathsOf(value, path = []) {
  const entries = typeof value === 'object' ? Object.entries(value) : [];
  return [
    path,
    ...entries.flatMap(([key, item]) => pathsOf(item, [...path, Array.isArray(value) ? Number(key) : key])),
  ];
}

function numbersIn(value) {
  if (typeof value === 'number') return [value];
  return typeof value === 'object' && value !== null ? Object.values(value).flatMap(numbersIn) : [];
}

/** Undefined where it is refused, which must be in words. */
function parsedOrRefused(document) {
  try {
    return parseScenario(document);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    expect(error.message).toMatch(/\w+ \w+/);
    expect(error.message).not.toMatch(/NaN|undefined|Invalid input/);
  }
}

test('a mutated scenario of any model gives sources with finite moments, or is refused in words', () => {
  const documents = models.flatMap(({ name, presets }) =>
    presets.slice(0, 1).map(({ parameters }) => changed(['classes', 0, 'source'], { model: name, ...parameters })),
  );
  const satellite = JSON.parse(readFileSync('resources/examples/cfdama/data-dominant.json', 'utf8'));
  const junk = fc.oneof(
    fc.jsonValue({ maxDepth: 2 }),
    fc.constantFrom(undefined, 0, -1, 1, 1e308, 1e-320, '', '0 s', '1e400', '5 cells', [], [[]], {}),
  );
  fc.assert(
    fc.property(fc.constantFrom(...documents, satellite), fc.nat(), junk, (document, pick, value) => {
      const paths = pathsOf(document);
      const scenario = parsedOrRefused(withValue(document, paths[pick % paths.length], value));
      if (!scenario) return;
      const moments = buildClasses(scenario).map(({ source }) => [source.meanBps, source.peakBps, source.rateVariance]);
      const numbers = numbersIn([scenario, moments]);
      expect(numbers.filter((number) => !Number.isFinite(number))).toEqual([]);
    }),
    { numRuns: 3000 },
  );
});
