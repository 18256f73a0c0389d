import { describe, expect, it } from 'vitest';
import { audit } from '../../../src-engine/simulation/audit.ts';
import { simulationTasks } from '../../../src-engine/simulation/tasks.ts';
import { inlineWorkers } from '../../../src-engine/tasks.ts';
import { solved, voice } from '../links.ts';
import { expectAgrees } from './agreement.ts';
import { link, OPTIONS, trunk } from './cases.ts';

const judge = (scenario, capacities, options = {}, series?) =>
  audit(scenario, capacities, { ...OPTIONS, ...options }, inlineWorkers(simulationTasks, series));
const verdicts = (results) => Object.values(results).map(({ verdict }) => verdict);

describe('an audit', () => {
  it('decides each capacity as the exact queue does', async () => {
    const capacities = { mean: 224_000, low: 280_000, near: 295_000, high: 500_000, peak: 640_000 };
    const results = await judge(trunk(10, 1e6, 200_000), capacities);
    expect(verdicts(results)).toEqual(['unsafe', 'unsafe', 'safe', 'safe', 'safe']);
    expect(results.mean).toMatchObject({ overflow: { value: 1 }, delay: { mean: null } });
    expectAgrees(results.near.overflow, solved(trunk(10, 295_000, 200_000), 'overflow'), 0.4);
  });

  it('feeds every capacity the same arrivals, and a buffer given as a time grows with it', async () => {
    const scenario = link(1e6, '100 ms', [{ count: 10, source: voice }], { loss: 1e-3 });
    const { a, b } = await judge(scenario, { a: 250_000, b: 300_000 }, { durationSeconds: 2000 });
    const offered = ({ utilization, capacity, loss }) => (utilization * capacity) / (1 - loss.value);
    expect(offered(a)).toBeCloseTo(offered(b), 4);
    expect([a.buffer, b.buffer]).toEqual([25_000, 30_000]);
  });

  it('reaches 1e-9 by rare events', async () => {
    const capacities = { low: 360_000, high: 400_000 };
    const results = await judge(trunk(10, 1e6, 250_000, { overflow: 1e-9 }), capacities, { method: 'auto' });
    expect(verdicts(results)).toEqual(['unsafe', 'safe']);
    expectAgrees(results.low.overflow, solved(trunk(10, 360_000, 250_000), 'overflow'), 0.21);
  });

  it('calls a capacity safe when a lower one is, though it has seen too little of its own', async () => {
    const series = { bits: Float64Array.from({ length: 500 }, (_, slot) => (slot * slot) % 11), slotSeconds: 1 };
    const scenario = link(100, 20, [{ count: 8, source: { model: 'trace', file: 'synthetic' } }], { loss: 0.02 });
    const results = await judge(scenario, { enough: 35, ample: 71 }, {}, () => series);
    expect(verdicts(results)).toEqual(['safe', 'safe']);
    expect(results.ample.loss).toEqual({ value: null, low: 0, high: results.enough.loss.high });
  });
});
