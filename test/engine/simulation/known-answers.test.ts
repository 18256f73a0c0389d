import { describe, expect, it } from 'vitest';
import { solved, voice } from '../links.ts';
import { expectAgrees } from './agreement.ts';
import { link, md1Loss, run, trunk } from './cases.ts';

const frames = (values, weights, correlation = 0) => ({
  model: 'dar1',
  slot: 1,
  correlation,
  marginal: { type: 'discrete', values, weights },
});
const meanDelay = ({ delay }) => ({ value: delay.mean, ...delay.meanInterval });

describe('fluids', () => {
  it('match the exact queue along the whole curve, thinned levels included', async () => {
    const scenario = trunk(10, 290_000, 80_000);
    const result = await run(scenario, { precision: 0.015 });
    expect(result).toMatchObject({ converged: true, method: 'plain', verdict: 'unsafe', frameError: null });
    expect(result.replications).toBeGreaterThan(40);
    for (const { buffer, overflow, loss } of result.curve) {
      expectAgrees(overflow, solved(scenario, 'overflow', buffer), 0.5);
      expectAgrees(loss, solved(scenario, 'loss', buffer), 0.5);
    }
    const carried = ((10 * 64_000 * 0.352) / 1.002) * (1 - solved(scenario, 'loss'));
    expectAgrees({ value: result.utilization, ...result.utilizationInterval }, carried / 290_000, 0.01);
  });

  it('give the exponential delay of one on/off source', async () => {
    // Peak 2, capacity 1, on for 1 s and off for 3: P(Q > x) = ρe^{−2x/3}, so P(delay > x) = e^{−2x/3}.
    const result = await run(link(1, 2, [{ source: { model: 'on-off', peak: 2, meanOn: 1, meanOff: 3 } }]));
    expectAgrees(meanDelay(result), 1.5, 0.02);
    const { p50, p90, p99, p999 } = result.delay;
    [p50, p90, p99, p999].forEach((seconds, i) =>
      expect(seconds / (-1.5 * Math.log([0.5, 0.1, 0.01, 0.001][i]))).toBeCloseTo(1, 1),
    );
    for (const point of result.delay.survivor.filter(({ seconds }) => seconds < 8))
      expectAgrees(point, Math.exp(-point.seconds / 1.5));
  });

  it('match the exact queue in a mix, at no buffer, and in a state of zero drift', async () => {
    const video = { count: 2, source: { ...voice, peak: 256_000 } };
    for (const buffer of [0, 100_000]) {
      const scenario = link(448_000, buffer, [{ count: 5, source: voice }, video]);
      const { overflow, loss } = await run(scenario);
      expectAgrees(overflow, solved(scenario, 'overflow'));
      expectAgrees(loss, solved(scenario, 'loss'));
    }
  });

  it('share a loss by rate', async () => {
    // With no buffer, a quarter of all bits are lost while the source is on, which is half of the time.
    const classes = [
      { source: { model: 'constant', rate: 1 } },
      { source: { model: 'on-off', peak: 3, meanOn: 1, meanOff: 1 } },
      { count: 0, source: voice },
    ];
    const result = await run(link(3, 0, classes));
    expectAgrees(result.classes[0].loss, 1 / 8);
    expect(result.classes[1].loss.value).toBeCloseTo(1 / 4, 9);
    expect(result.classes[2]).toMatchObject({ loss: { value: null }, utilization: 0, delay: { mean: null } });
    expect(result.classes[0].utilization + result.classes[1].utilization).toBeCloseTo(result.utilization, 9);
  });
});

describe('packets', () => {
  const poisson = (rate, packet = 1000) => ({ source: { model: 'poisson', packet, rate } });

  it('are the M/D/1 queue, whether in one class or two', async () => {
    for (const classes of [[poisson(0.8)], [poisson(0.3), poisson(0.5)]]) {
      const result = await run(link(1000, 4000, classes));
      for (const { buffer, loss } of result.curve.filter(({ buffer }) => buffer % 1000 === 0 && buffer <= 8000)) {
        expectAgrees(loss, md1Loss(0.8, buffer / 1000));
      }
      for (const entry of result.classes) expectAgrees(entry.loss, md1Loss(0.8, 4));
      // Pollaczek and Khinchine's wait, and half of the bit's own packet.
      expectAgrees(meanDelay(result), 0.8 / (2 * 0.2) + 0.5);
      // Erlang's distribution of the work, at one packet.
      expectAgrees(result.curve.find(({ buffer }) => buffer === 1000).overflow, 1 - 0.2 * Math.exp(0.8));
    }
  });

  it('are dropped whole', async () => {
    const { classes } = await run(link(1000, 1500, [poisson(0.1, 2000), poisson(0.001, 10)]));
    expect(classes[0].loss.value).toBeCloseTo(1, 9);
    expect(classes[1].loss.value).toBeNull();
  });

  it('approach the fluid as they shrink', async () => {
    const { overflow } = await run(link(290_000, 40_000, [{ count: 10, source: { ...voice, packet: 400 } }]), {
      precision: 0.05,
    });
    expectAgrees(overflow, solved(trunk(10, 290_000, 40_000), 'overflow'));
  });
});

describe('frames', () => {
  it('overflow only above the buffer, at the ends of slots', async () => {
    // A walk of ±0.1 that rises a third of the time: P(Q > 0.3) = (1/2)⁴, though sums of tenths round.
    const { overflow, loss, frameError } = await run(link(0.2, 0.3, [{ source: frames([0.1, 0.3], [2, 1]) }]));
    expectAgrees(overflow, 1 / 16);
    // The finite queue is full for 1/15 of the slots.
    expectAgrees(frameError, 1 / 15 / 3);
    expectAgrees(loss, 0.1 / 45 / (0.5 / 3));
  });

  it('count no error for an empty frame', async () => {
    // Two or three of three sources overload the link. A frame is hit if it is sent, and so is another.
    const source = frames([0, 1], [1, 1], 0.5);
    for (const classes of [[{ count: 3, source }], [{ count: 2, source }, { source }]]) {
      expectAgrees((await run(link(1.5, 0, classes))).frameError, (1 / 2) * (3 / 4));
    }
  });

  it('lose as much in random phase with no buffer, but spread it over more frames', async () => {
    const result = await run(link(1.5, 0, [{ count: 2, phase: 'random', source: frames([0, 1], [1, 1]) }]));
    expectAgrees(result.loss, 0.5 / 4);
    expectAgrees(result.frameError, (1 / 2) * (3 / 4));
  });

  it('must fit the buffer at once when sent as bursts', async () => {
    const bursts = { count: 2, emission: 'burst', source: frames([1], [1]) };
    const aligned = await run(link(4, 1.5, [bursts], { loss: 0.01 }));
    expect([aligned.loss.value, aligned.frameError.value, aligned.overflow.value]).toEqual([0.25, 1, null]);
    // In random phase, one burst loses 0.5 − 4d if it follows the other by d < 1/8.
    const staggered = await run(link(4, 1.5, [{ ...bursts, phase: 'random' }], { loss: 0.01 }), { precision: 0.25 });
    expectAgrees(staggered.loss, 1 / 32, 0.26);
    expectAgrees(staggered.frameError, 1 / 8, 0.26);
  });

  it('on different clocks overflow by time', async () => {
    // The other class is a steady trickle, so the queue is the same walk; between slot ends it moves in straight lines.
    const trickle = { source: { ...frames([1], [1]), slot: 2 } };
    const { overflow } = await run(link(2.5, 3, [{ source: frames([1, 3], [2, 1]) }, trickle]));
    expectAgrees(overflow, 1 / 16 + (1 / 16) * (1 / 3));
  });
});
