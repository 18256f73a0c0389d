import { expect, test } from 'vitest';
import { Random } from '../../../src-engine/numerics/random.ts';
import { modelNamed } from '../../../src-engine/sources/registry.ts';
import { build } from './helpers.ts';

const matrix = (...rows) => rows.map((row) => row.split(' ').map(Number));

const changed = (model, fault) => build({ model, ...modelNamed(model).presets[0].parameters, ...fault });

test.each([
  ['ar', { coefficients: [0.6, 0.5] }, /^coefficients: is unstable/],
  ['ar', { coefficients: [0.999_999] }, /^coefficients: is all but unstable/],
  ['farima', { ar: [1] }, /^ar: is unstable/],
  ['farima', { d: 0.5 }, /^d: must be below 0.5/],
  ['farima', { ma: [-2, 1] }, /^ma: cancels the long memory/],
  ['mmpp', { generator: matrix('-1 2', '1 -1') }, /^generator\[0\]: must sum to 0, not 1/],
  ['mmpp', { generator: matrix('1 -1', '1 -1') }, /^generator\[0\]\[1\]: must be 0 or positive/],
  ['mmpp', { generator: matrix('-1 1', '0 0') }, /^generator: is reducible: state 2 never leads to state 1/],
  ['mmpp', { generator: matrix('-1 1', '0') }, /^generator\[1\]: needs 2 entries/],
  ['mmpp', { rates: [1, 2, 3] }, /^rates: needs one for each of the 2 states/],
  ['mmpp', { rates: [0, 0] }, /^rates: needs at least one above 0/],
  ['markov-fluid', { rates: Array(1001).fill(1) }, /^rates: may have at most 1,000/],
  ['markov-chain', { transition: matrix('0.5 0.4 0', '0 0 1', '1 0 0') }, /^transition\[0\]: must sum to 1/],
  ['dar1', { marginal: { type: 'negative-binomial', mean: 9, variance: 8, peak: 30 } }, /^marginal.variance: /],
  ['dar1', { marginal: { type: 'discrete', values: [1, 2], weights: [1] } }, /^marginal.weights: needs one for each/],
  ['dar1', { marginal: { type: 'discrete', values: [0, 2], weights: [1, 0] } }, /^marginal.values: /],
  ['dar1', { marginal: { type: 'histogram', edges: [0, 2, 2], weights: [1, 1] } }, /^marginal.edges\[2\]: /],
  ['dar1', { marginal: { type: 'weibull' } }, /^marginal.type: needs a known type/],
  ['tes', { innovation: [{ from: 0.2, to: 0.1 }] }, /^innovation\[0\].to: /],
  ['tes', { innovation: [{ from: 0, to: 0.1 }], levels: 4 }, /^levels: /],
  ['pmpp', { alpha: 1 }, /^alpha: must be above 1/],
  ['chaotic-map', { epsilon: 0.3 }, /^epsilon: /],
])('%s refuses case %#, naming the field', (model, fault, message) => {
  expect(() => changed(model, fault)).toThrow(message);
});

test.each([
  ['farima', {}, 100_000, /^count: at most 65,536 of these sources/],
  ['ar', { coefficients: [0.999] }, 1e6, /^count: at most [\d,]+ of these sources/],
  ['on-off', { meanOn: '352 ns', packet: '1500 B' }, 1, /^source: changes state 1,100,000 times for each packet/],
  ['pareto-on-off', { peak: 1, packet: '1500 B' }, 1, /^source: changes state 48,000 times/],
  ['pmpp', { minSojourn: '1 ns' }, 1, /^source: changes state 3,000,000 times/],
  ['mmpp', { generator: matrix('-1e9 1e9', '1e9 -1e9') }, 1, /^source: changes state 9,100,000 times/],
])('%s is not started where it would compute for minutes without a word', (model, fault, count, message) => {
  expect(() => changed(model, fault).generator.start(count, new Random(1), 1)).toThrow(message);
});

test('QTES declines exponential moments that would take minutes', () => {
  const innovation = [
    { from: -0.003, to: 0.003 },
    { from: -0.5, to: 0.5, weight: 1e-5 },
  ];
  expect(changed('tes', { innovation, levels: 512 }).effectiveBandwidth.notApplicable).toMatch(/over 1,525 slots/);
  expect(changed('tes', { innovation }).effectiveBandwidth).toBeTypeOf('function');
});
