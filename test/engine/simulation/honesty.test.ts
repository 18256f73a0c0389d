import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { Random } from '../../../src-engine/numerics/random.ts';
import { RatioTally } from '../../../src-engine/simulation/interval.ts';
import { samplingEstimator } from '../../../src-engine/simulation/summary/estimator.ts';
import { simulate } from '../../../src-engine/simulation/simulate.ts';
import { simulationTasks } from '../../../src-engine/simulation/tasks.ts';
import { inlineWorkers } from '../../../src-engine/tasks.ts';
import { recording, solved, voice } from '../links.ts';
import { expectAgrees } from './agreement.ts';
import { coverage, COVERAGE_CASES, link, md1Loss, OPTIONS, run, trunk } from './cases.ts';

describe('intervals', () => {
  // With true coverage of 95%, 20 seeds give less than 16 once in 400 times.
  it.each(COVERAGE_CASES.slice(1, 3))('cover at $name', async (known) => {
    expect(await coverage(known, 20)).toBeGreaterThanOrEqual(16 / 20);
  });

  it('reach the mean of skewed replications, where one choice lasts through each', () => {
    const random = new Random(1);
    const tallies = Array.from({ length: 1000 }, () => new RatioTally());
    for (const tally of tallies) while (tally.count < 20) tally.add(1e-5 * Math.exp(1.5 * random.normal()));
    const truth = 1e-5 * Math.exp(1.5 ** 2 / 2);
    const shortfalls = (clumpShare) =>
      tallies.filter((tally) => samplingEstimator(0.95, clumpShare, 0).probability(tally).high < truth).length;
    expect(shortfalls(1)).toBeGreaterThan(100);
    expect(shortfalls(Infinity)).toBeLessThan(100);
  });

  it('are bounds where no event was seen, and count clumps rather than bits', async () => {
    const result = await run(trunk(100, 4e6, 1e6, { loss: 1e-9 }), { durationSeconds: 1000 });
    expect(result).toMatchObject({
      converged: false,
      verdict: 'undecided',
      overflow: { value: null },
      loss: { value: null },
    });
    expect(result.delay).toMatchObject({ mean: null, p99: 0, p999: 0 });
    expect(result.simulatedSeconds).toBeCloseTo(1000);
    expect(result.loss.high).toBeGreaterThan((2.9 * 0.228) / 1000);
    expect(result.loss.high).toBeLessThan(0.01);
    expect(result.warnings.join()).toMatch(/only a bound/);
  });

  it('allow for a lightly loaded link bringing its bits in busy periods', async () => {
    const scenario = link(1e6, 2000, [{ source: { model: 'poisson', packet: 1000, rate: 1 } }], { loss: 1e-7 });
    const { loss, verdict } = await run(scenario, { durationSeconds: 1e5 });
    expect(loss.value).toBeNull();
    expect(loss.high).toBeGreaterThan(md1Loss(1e-3, 2));
    expect(verdict).toBe('undecided');
  });

  it.each([
    [1e5, 5e7, 1],
    [1e6, 5e7, 1],
    [1e6, 4e10, 1e-3],
  ])(
    'allow for rare bursts that no run has met: a buffer of %i, a peak of %i for %d s',
    async (buffer, peak, meanOn) => {
      const backup = { source: { model: 'on-off', peak, meanOn, meanOff: 1000 } };
      const packets = { source: { model: 'poisson', packet: 12_000, rate: 5000 } };
      const steady = { source: { model: 'constant', rate: 6e7 } };
      const { overflow, loss } = await run(link(1e8, buffer, [packets, backup]), { durationSeconds: 100 });
      // With a steady flow in place of the packets, the link can only do better.
      const smoothed = link(1e8, buffer, [steady, backup]);
      expect(overflow.high).toBeGreaterThan((overflow.value ?? 0) + solved(smoothed, 'overflow'));
      expect(loss.high).toBeGreaterThan((loss.value ?? 0) + solved(smoothed, 'loss'));
    },
  );

  it.each([
    ['aligned', 'even'],
    ['aligned', 'burst'],
    ['random', 'even'],
  ])('bound unseen frame errors by the queue, for %s, %s frames', async (phase, emission) => {
    const series = { slotSeconds: 1, bits: Float64Array.from({ length: 5000 }, (_, slot) => (slot ** 3 % 1009) % 11) };
    const classes = [{ count: 3, phase, emission, source: recording }];
    const at = (buffer) => run(link(15.5, buffer, classes), { durationSeconds: 1e5 }, () => series);
    const { frameError } = await at(2000);
    expect(frameError.value).toBeNull();
    expect(frameError.high).toBeLessThan(0.02);
    const { frameError: seen } = await at(60);
    const lagSlots = phase === 'random' ? 2 : emission === 'burst' ? 1 : 0;
    expect(seen.value).toBeLessThanOrEqual((await at(60 - 15.5 * lagSlots)).overflow.value);
  });

  it('say nothing when the time limit leaves no replication', async () => {
    const result = await run(trunk(10, 290_000, 80_000), { maxSeconds: -1 });
    expect(result).toMatchObject({
      converged: false,
      replications: 0,
      overflow: { value: null, high: 1 },
      delay: { mean: null },
    });
    expect(result.utilization).toBeCloseTo((10 * 64_000 * 0.352) / 1.002 / 290_000, 10);
  });
});

describe('the limits of load', () => {
  it('gives overflow 1 and no delay at or below the mean rate, and still the loss', async () => {
    const source = { model: 'on-off', peak: 2, meanOn: 1, meanOff: 1 };
    const result = await run(link(1, 3, [{ source }]));
    expect(result).toMatchObject({
      converged: true,
      verdict: 'unsafe',
      overflow: { value: 1, low: 1 },
      delay: { mean: null },
    });
    expect(result.warnings.join()).toMatch(/no steady delay/);
    // With no drift the queue is uniform, but for its two ends: the loss is 1 / (2 + 2B).
    expectAgrees(result.loss, 1 / 8);
  });

  it('fills a large buffer before it measures an overload', async () => {
    const { loss, utilization } = await run(
      link(0.8, 1e5, [{ source: { model: 'constant', rate: 1 } }], { loss: 0.1 }),
    );
    expect(loss.value).toBeCloseTo(0.2, 9);
    expect(utilization).toBeCloseTo(1, 9);
  });

  it('knows that the peak rate never overflows, unless packets can meet', async () => {
    const never = { value: null, low: 0, high: 0 };
    expect(await run(trunk(10, 640_000, 0))).toMatchObject({
      converged: true,
      verdict: 'safe',
      overflow: never,
      loss: never,
      delay: { mean: 0 },
    });
    const packets = await run(link(640_000, 1280, [{ count: 10, source: { ...voice, packet: 1280 } }], { loss: 1e-3 }));
    expect(packets.verdict).toBe('unsafe');
  });
});

describe('long-range dependence', () => {
  it('reports how the result grows with the horizon', async () => {
    const source = { model: 'fgn', slot: 1, mean: 100, std: 10, hurst: 0.9 };
    const { overflow, horizon, warnings } = await run(link(25_700, 5e4, [{ count: 256, source }]), { precision: 0.9 });
    expect(horizon.seconds / horizon.shorterSeconds).toBeCloseTo(8, 3);
    expect(horizon.shorter.value).toBeLessThan(overflow.value);
    expect(warnings.join()).toMatch(/long-range dependent/);
  });
});

describe('the choice of method', () => {
  it('turns to rare events when the first replications have taken half the time limit', async () => {
    const scenario = trunk(10, 400_000, 210_000);
    const workers = inlineWorkers(simulationTasks);
    let now = 0;
    const clock = vi.spyOn(Date, 'now').mockImplementation(() => now);
    onTestFinished(() => clock.mockRestore());
    const slowly = (name, input) => {
      if (name === 'runReplications') now += 7000 * input.count;
      return workers.run(name, input);
    };
    const options = { ...OPTIONS, method: 'auto', precision: 0.2, maxSeconds: 60, skipCurve: true };
    const result = await simulate(scenario, options, { count: 1, run: slowly });
    expect(result.method).toBe('rare');
    expectAgrees(result.overflow, solved(scenario, 'overflow'));
  });

  it('goes to rare events where plain simulation cannot reach, and keeps the plain figures', async () => {
    const scenario = trunk(10, 400_000, 250_000, { overflow: 1e-9 });
    const result = await run(scenario, { method: 'auto', precision: 0.2 });
    expect(result).toMatchObject({ method: 'rare', converged: true, verdict: 'safe' });
    expect(result.utilization).toBeCloseTo(0.562, 2);
    expect(result.delay.p999).toBeGreaterThan(0);
    expect(result.classes[0].loss).toEqual(result.loss);
    for (const { buffer, overflow } of result.curve.slice(0, 8))
      expectAgrees(overflow, solved(scenario, 'overflow', buffer), 0.31);
  });

  it('bounds unseen frame errors on one clock by the rare overflow', async () => {
    const source = { model: 'ar1', slot: 1, mean: 10, std: 1, correlation: 0.5 };
    const options = { method: 'rare', precision: 0.3, skipCurve: true };
    const { overflow, frameError } = await run(link(15, 2, [{ source }]), options);
    expect(overflow.high).toBeLessThan(1e-9);
    expect(frameError).toEqual({ value: null, low: 0, high: overflow.high });
  });

  it('stays plain where that is quick, and falls back with a warning', async () => {
    expect(await run(trunk(10, 290_000, 80_000), { method: 'auto' })).toMatchObject({ method: 'plain', warnings: [] });
    const source = { model: 'dar1', slot: 1, correlation: 0.5, marginal: { type: 'exponential', mean: 1 } };
    const result = await run(link(2, 10, [{ source, emission: 'burst' }]), { method: 'rare' });
    expect(result).toMatchObject({ method: 'plain', converged: true });
    expect(result.warnings.join()).toMatch(/Plain simulation was used instead/);
  });
});

describe('a seed', () => {
  it('gives one result however many workers there are, and whichever ends first', async () => {
    const inline = inlineWorkers(simulationTasks);
    let started = 0;
    const unruly = {
      count: 3,
      async run(name, input) {
        await new Promise((resolve) => setTimeout(resolve, [30, 0, 10][started++ % 3]));
        return inline.run(name, input);
      },
    };
    const scenario = trunk(10, 290_000, 120_000);
    const options = { ...OPTIONS, precision: 0.06, alongside: { less: 280_000 } };
    const result = await simulate(scenario, options, inline);
    expect(await simulate(scenario, options, unruly)).toEqual(result);
    expect((await simulate(scenario, { ...options, seed: 2 }, inline)).overflow).not.toEqual(result.overflow);
    expectAgrees(result.alongside.less.overflow, solved(trunk(10, 280_000, 120_000), 'overflow'));
  });
});
