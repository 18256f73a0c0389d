import fc from 'fast-check';
import { expect, test } from 'vitest';
import { capacityAxis, sourcesAxis } from '../../../src-engine/simulation/dimension/axis.ts';
import { Search } from '../../../src-engine/simulation/dimension/search.ts';
import { verdictOf } from '../../../src-engine/simulation/result.ts';
import { voice } from '../links.ts';
import { link } from '../rare/known-cases.ts';

const TARGET = 1e-9;
const scenario = link(1e8, 0, [[1, voice]]);
const loadOf = (meanBps) => ({ meanBps, peakBps: Infinity, classIndex: 0, sourceMeanBps: meanBps });
const logUniform = (low, high) => fc.integer({ min: 0, max: 1000 }).map((step) => low * (high / low) ** (step / 1000));

/** Answers each trial with `truth` of its rank, and an interval as wide as a simulation's. */
function complete(axis, truth) {
  const search = new Search(axis, TARGET, 0.1);
  for (let next = search.next(); next && search.tried.length < 100; next = search.next()) {
    const value = truth(next.rank);
    const factor = next.stage === 'confirm' ? 1.1 : 1.3;
    const estimate = { value: value || null, low: value / factor, high: Math.min(1, value * factor) };
    search.tried.push({ ...next, estimate, verdict: verdictOf(estimate, TARGET) });
  }
  return search;
}

test('closes in on any smooth curve, for capacities and for counts', () => {
  const cases = [
    fc.constantFrom(capacityAxis, sourcesAxis),
    logUniform(100, 1e7),
    logUniform(0.01, 50),
    logUniform(0.7, 3),
  ];
  const property = fc.property(...cases, (axisOf, meanBps, spare, power) => {
    const axis = axisOf(scenario, loadOf(meanBps));
    const truth = (rank) =>
      axis.scenarioAt(rank).classes[0].count === 0 ? 0 : TARGET ** ((Math.exp(axis.positionOf(rank)) / spare) ** power);
    const { confirmed, tried } = complete(axis, truth);
    expect(truth(confirmed.rank)).toBeLessThan(TARGET);
    if (confirmed.rank > axis.tightest) expect(truth(confirmed.rank - 1)).toBeGreaterThan(0.7 * TARGET);
    expect(tried.length).toBeLessThan(16);
  });
  fc.assert(property, { numRuns: 300 });
});

test('finds the edge of a cliff', () => {
  const property = fc.property(logUniform(1.01e6, 1e8), (edgeBps) => {
    const axis = capacityAxis(scenario, loadOf(1e6));
    const truth = (rank) => (axis.scenarioAt(rank).link.capacity < edgeBps ? 1e-3 : 0);
    const { confirmed, tried } = complete(axis, truth);
    expect([truth(confirmed.rank - 1), truth(confirmed.rank)]).toEqual([1e-3, 0]);
    expect(tried.length).toBeLessThan(30);
  });
  fc.assert(property);
});
