import { describe, expect, test } from 'vitest';
import { meanDelayOf, simulateSatellite } from '../../../src-engine/satellite/simulate.ts';
import { satelliteTasks } from '../../../src-engine/satellite/tasks.ts';
import { inlineWorkers, noSeries } from '../../../src-engine/tasks.ts';
import { expectAgrees } from '../simulation/agreement.ts';
import { network, options, poisson, poissonLoss, simulate, workers } from './scenarios.ts';

const expectAgreement = (estimate, truth) => expectAgrees(estimate, truth, 0.09);

describe('real-time loss', () => {
  test('under a threshold, each class loses its Poisson count beyond it', async () => {
    const classes = [poisson('real-time', 0.35), poisson('real-time', 0.1), poisson('data', 0.1)];
    const result = await simulate(network({ scheduler: 'threshold', threshold: 1, terminals: 8 }, classes), 50_000);
    expectAgreement(result.classes[0].loss, poissonLoss(0.35, 1));
    expectAgreement(result.classes[1].loss, poissonLoss(0.1, 1));
    expectAgreement(result.cellsLostPerSecond, 8 * (0.35 * poissonLoss(0.35, 1) + 0.1 * poissonLoss(0.1, 1)));
    expect(result.classes[0].cellsLost / result.simulatedSeconds / 2.8).toBeCloseTo(poissonLoss(0.35, 1), 2);
    expect(result.classes[2].loss).toBeNull();
  });

  test('pooled, the total is cut at the frame, and like classes lose alike', async () => {
    const result = await simulate(network({}, [poisson('real-time', 0.4), poisson('real-time', 0.4)]));
    for (const { loss } of [result, ...result.classes]) expectAgreement(loss, poissonLoss(16, 16));
  });

  test('one terminal is cut at one carrier', async () => {
    const result = await simulate(network({ terminals: 1 }, [poisson('real-time', 4), poisson('real-time', 4)]));
    for (const { loss } of [result, ...result.classes]) expectAgreement(loss, poissonLoss(8, 8));
  });

  test('request slots that cost capacity shorten the frame', async () => {
    const result = await simulate(network({ requestSize: 12 }, [poisson('real-time', 0.7)]));
    expect(result.slots.overhead).toBe(3 / 16);
    expectAgreement(result.loss, poissonLoss(14, 13));
  });

  test('under random access, a request collides when any other picks its slot', async () => {
    const result = await simulate(network({ requests: 'random-access' }, [poisson('real-time', 0.2)]));
    const collision = 1 - (1 + Math.expm1(-0.2) / 20) ** 19;
    expectAgreement(result.collisions, collision);
    expectAgreement(result.loss, collision);
  });

  test('where none is seen there is a bound, which holds', async () => {
    const { loss } = await simulate(network({}, [poisson('real-time', 0.15)]), 5000);
    expect(loss.value).toBeNull();
    expect(loss.high).toBeGreaterThan(poissonLoss(3, 16));
    expect(loss.high).toBeLessThan(1e-3);
  });

  test('the bound allows for a large burst that has not come yet', async () => {
    const alarm = { kind: 'real-time', source: { model: 'on-off', peak: 1e5, meanOn: 1, meanOff: 1e7 } };
    const { loss, verdict } = await simulate(network({}, [poisson('real-time', 0.15), alarm], { loss: 5e-4 }), 5000);
    // A terminal's carrier takes 8 of the 1,000 cells a frame.
    expect(loss.value).toBeNull();
    expect(loss.high).toBeGreaterThan((0.9 * 1e-4) / 0.1501);
    expect(verdict).toBe('undecided');
  });

  test('its interval covers the truth about 95 times in 100', async () => {
    const scenario = network({ terminals: 4, slotsPerFrame: 4, carriers: 1 }, [poisson('real-time', 0.8)]);
    let covered = 0;
    for (let seed = 0; seed < 100; seed++) {
      const { loss } = await simulate(scenario, 1200, seed);
      if (loss.low <= poissonLoss(3.2, 4) && poissonLoss(3.2, 4) <= loss.high) covered++;
    }
    expect(covered).toBeGreaterThanOrEqual(89);
  });
});

describe('data delay', () => {
  const oneSlot = { terminals: 1, slotsPerFrame: 1, carriers: 1 };

  test.each([
    ['pre-assigned', true, 0],
    ['piggyback', true, 0],
    ['pre-assigned', false, 3],
    ['random-access', false, 3],
  ])('one slot a frame is a slotted M/D/1 queue (%s, free: %s)', async (requests, freeAssignment, lag) => {
    const result = await simulate(network({ ...oneSlot, requests, freeAssignment }, [poisson('data', 0.6)]), 100_000);
    expectAgreement(meanDelayOf(result), lag + 1 / (2 * (1 - 0.6)) + 1 + 2.5);
    expectAgreement({ value: result.utilization, ...result.utilizationInterval }, 0.6);
  });

  test('a lone cell waits a uniform time for its slot', async () => {
    const sparse = { kind: 'data', source: { model: 'constant', rate: 100 / Math.PI } };
    const { delay } = await simulate(network(oneSlot, [sparse]), 50_000);
    expect(delay.p50).toBeCloseTo(4, 2);
    expect(delay.p90).toBeCloseTo(4.4, 2);
    expect(delay.quantileIntervals.p90.low).toBeLessThan(delay.p90);
    expect(delay.quantileIntervals.p90.high).toBeGreaterThan(delay.p90);
    for (const { seconds, value } of delay.survivor) expect(value).toBeCloseTo(Math.min(1, 4.5 - seconds), 2);
  });

  test('the shares of the slots add up, and without free assignment none is free', async () => {
    const classes = [poisson('real-time', 0.2), poisson('data', 0.3)];
    const { slots, utilization } = await simulate(network({ requestSize: 5 }, classes), 3000);
    expect(slots.requested.value + slots.free.value).toBeCloseTo(utilization, 12);
    expect(utilization + slots.wasted.value + slots.overhead).toBeCloseTo(1, 12);
    expect((await simulate(network({ freeAssignment: false }, classes), 3000)).slots.free.high).toBe(0);
  });

  test.each([
    ['the frame is full', {}, 0.8],
    ["a terminal's carrier is full", { terminals: 1 }, 9],
    ['requests collide for ever', { requests: 'random-access', requestSlots: 1, freeAssignment: false }, 0.2],
  ])('has no steady value when %s', async (_name, satellite, rate) => {
    const result = await simulate(network(satellite, [poisson('data', rate)]), 5000);
    expect(result).toMatchObject({ overloaded: true, converged: false, verdict: 'unsafe', delay: { mean: null } });
    expect(result.warnings[0]).toMatch(/no steady value/);
  });

  test('near full load, replications are lengthened until the queue settles', async () => {
    const scenario = network(oneSlot, [poisson('data', 0.97)]);
    const result = await simulateSatellite(scenario, options, workers);
    expect(result.simulatedSeconds / result.replications).toBeGreaterThan(10_000);
    expectAgreement(meanDelayOf(result), 1 / (2 * (1 - 0.97)) + 1 + 2.5);
  }, 60_000);

  test('a run too short to settle says so, and does not pass the delay as safe', async () => {
    const result = await simulate(network(oneSlot, [poisson('data', 0.99)], { delay: 45 }), 12_000);
    expect(result.verdicts.delay).not.toBe('safe');
    expect(result.converged).toBe(false);
    expect(result.warnings[0]).toMatch(/may not have settled|still growing/);
  });

  test('real-time cells that are lost leave room for data', async () => {
    const classes = [poisson('real-time', 2), poisson('data', 0.5)];
    const result = await simulate(network({ scheduler: 'threshold', threshold: 1, terminals: 8 }, classes), 5000);
    expect(result).toMatchObject({ load: 1.25, overloaded: false });
  });
});

test('a run stops at its precision, with one result on any number of workers', async () => {
  const scenario = network({ requests: 'random-access' }, [poisson('real-time', 0.4), poisson('data', 0.3)]);
  const result = await simulateSatellite(scenario, options, workers);
  expect(result.converged).toBe(true);
  expect(await simulateSatellite(scenario, options, inlineWorkers(satelliteTasks, noSeries, 3))).toEqual(result);
}, 60_000);
