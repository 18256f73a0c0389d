import { describe, expect, test } from 'vitest';
import { repeatDecayRate } from '../../../src-engine/methods/cde.ts';
import { decayRate } from '../../../src-engine/methods/common/decay-rate.ts';
import { Random } from '../../../src-engine/numerics/random.ts';
import { recordedSource } from '../../../src-engine/sources/trace.ts';
import { conference, lan, minisource, recording, scenarioOf, videophone, voice } from '../links.ts';
import { answerOf, expectWithin, linkOf, run } from './scenarios.ts';

const withFactor = (exponent) => Math.exp(-exponent) / Math.sqrt(4 * Math.PI * exponent);

// Recomputed apart from this project, for 100 voice sources and ε = 1e-6; in Mb/s.
test.each([
  [1e5, { peak: 6.4, 'e-star': 5.193, 'e-dagger': 4.735, gaussian: 3.8, cde: 3.394, exact: 3.198 }],
  [1e6, { 'e-star': 2.543, 'e-dagger': 2.558, cde: 2.529, exact: 2.517 }],
])('capacities for a voice trunk with a buffer of %i bits', (buffer, expected) => {
  for (const [key, megabits] of Object.entries(expected)) {
    expect(answerOf(key, [[100, voice]], 4e6, buffer).capacity / 1e6, key).toBeCloseTo(megabits, 3);
  }
});

test("E†'s estimate decays at de Veciana's rate", () => {
  const [lambda, mu, peak, capacity] = [1 / 0.65, 1 / 0.352, 64_000, 2.6e6];
  const rate = (100 * ((lambda + mu) * capacity - 100 * lambda * peak)) / (capacity * (100 * peak - capacity));
  expectWithin(answerOf('e-dagger', [[100, voice]], capacity, 1e6).estimate, Math.exp(-rate * 1e6), 1e-8);
});

describe('CDE', () => {
  test("admits what the parameters of Elwalid et al.'s Table II give", () => {
    const links = [
      [45, 57],
      [67, 9],
      [81, 50],
      [103, 44],
      [125, 5],
      [145, 0.5],
      [195, 9],
      [245, 23],
      [270, 7],
      [310, 1],
    ];
    const admitted = links.map(([mbps, ms]) => answerOf('cde', [[10, conference]], mbps * 1e6, `${ms} ms`).admitted);
    expect(admitted).toEqual([14, 24, 31, 42, 52, 63, 89, 115, 128, 150]);
  });

  test("Theorem 5.1's root is where the effective bandwidth meets the capacity", () => {
    const { classes } = linkOf([[14, conference]], 45e6, 0);
    const expected = decayRate((theta) => 14 * classes[0].source.effectiveBandwidth(theta), 45e6);
    expectWithin(repeatDecayRate(classes, 45e6), expected, 1e-8);
  });

  test('a mix of fluids matches a separate computation', () => {
    expectWithin(
      answerOf(
        'cde',
        [
          [200, minisource],
          [100, voice],
        ],
        55e6,
        2e6,
      ).estimate,
      1.9375520883e-4,
      1e-5,
    );
  });

  test.each([1e4, 1e6, 1e7])('its bounds enclose the many-sources exponent at a buffer of %i bits', (buffer) => {
    const { low, high } = answerOf('cde', [[1000, voice]], 25e6, buffer).asymptoticBounds;
    const { estimate } = answerOf('many-sources', [[1000, voice]], 25e6, buffer);
    expect(estimate).toBeLessThan(withFactor(-Math.log(high)));
    expect(estimate).toBeGreaterThan(0.99 * withFactor(-Math.log(low)));
    if (buffer === 1e7) expectWithin(estimate, withFactor(-Math.log(low)), 0.05);
  });
});

describe('Chernoff', () => {
  test("is Bahadur and Rao's formula for a binomial", () => {
    const [p, a] = [0.352 / 1.002, 0.55];
    const exponent = 100 * (a * Math.log(a / p) + (1 - a) * Math.log((1 - a) / (1 - p)));
    const spread = Math.log((a * (1 - p)) / (p * (1 - a))) * Math.sqrt(2 * Math.PI * 100 * a * (1 - a));
    expectWithin(answerOf('chernoff', [[100, voice]], a * 6.4e6, 0).estimate, Math.exp(-exponent) / spread, 1e-5);
  });

  test('near the peak is the chance that every source is on', () => {
    expectWithin(answerOf('chernoff', [[3, voice]], 185_000, 0).estimate, (0.352 / 1.002) ** 3, 1e-8);
  });
});

describe('many sources', () => {
  test('for copies of a recording with slow scenes, finds the least exponent over every window', () => {
    const random = new Random(5);
    let scene = 0;
    const bits = new Float64Array(4000).map((_, slot) => {
      if (slot % 40 === 0) scene = random.exponential();
      return 1000 * scene * random.exponential();
    });
    const series = { slotSeconds: 1, bits };
    const workLogMgf = recordedSource(series).workLogMgf;
    for (const capacity of [15_000, 20_000, 25_000, 30_000]) {
      let least = Infinity;
      for (let slots = 1; slots <= 200; slots++) {
        let most = 0;
        for (let s = 1e-7; s < 1e-2; s *= 1.02)
          most = Math.max(most, s * (capacity * slots + 2e4) - 10 * workLogMgf(s, slots));
        least = Math.min(least, most);
      }
      const scenario = scenarioOf([[10, recording]], capacity, 2e4);
      const { estimate } = run('analyze', scenario, { methods: ['many-sources'] }, series).methods['many-sources'];
      expectWithin(estimate, withFactor(least), 0.03);
    }
  });

  test('for Gaussian slots, finds the least of (B + (C − m)t)² / 2 Var A(t)', () => {
    const { classes } = linkOf([[20, videophone]], 1e8, 8e6);
    const exponents = Array.from({ length: 300 }, (_, index) => {
      const seconds = (index + 1) / 30;
      return (8e6 + 22e6 * seconds) ** 2 / (40 * classes[0].source.workVariance(seconds));
    });
    const least = Math.min(...exponents);
    const { estimate, criticalTimeScale } = answerOf('many-sources', [[20, videophone]], 1e8, 8e6);
    expectWithin(estimate, withFactor(least), 1e-3);
    expectWithin(criticalTimeScale, (exponents.indexOf(least) + 1) / 30, 0.06);
  });

  test.each([0, 1e5, 1e6, 1e7])(
    'is within half a percent of the exact capacity for 1,000 voices at %i bits',
    (buffer) => {
      const [approximate, exact] = ['many-sources', 'exact'].map((key) => answerOf(key, [[1000, voice]], 25e6, buffer));
      expectWithin(approximate.capacity, exact.capacity, 0.005);
    },
  );
});

describe('Norros', () => {
  const kappa = 0.8 ** 0.8 * 0.2 ** 0.2;
  const exponent = (6e6 ** 1.6 * 2e8 ** 0.4) / (2 * kappa ** 2 * 4e12);

  test('is his closed form, and the many-sources exponent of fractional Gaussian noise', () => {
    const answer = answerOf('norros', [[1, lan]], 16e6, 2e8);
    expectWithin(answer.estimate, Math.exp(-exponent), 1e-10);
    expectWithin(answer.criticalTimeScale, (4 * 2e8) / 6e6, 1e-10);
    expectWithin(answerOf('many-sources', [[1, lan]], 16e6, 2e8).estimate, withFactor(exponent), 0.01);
  });

  test('mixes Hurst parameters as many sources does', () => {
    const mix = [
      [1, lan],
      [3, { ...lan, hurst: 0.6 }],
      [1, { model: 'constant', rate: 1e6 }],
    ];
    const { estimate } = answerOf('norros', mix, 46e6, 1e8);
    expectWithin(answerOf('many-sources', mix, 46e6, 1e8).estimate, withFactor(-Math.log(estimate)), 0.01);
  });

  test('answers where E* and E† decline, and declines without a Hurst parameter', () => {
    for (const key of ['e-star', 'e-dagger'])
      expect(answerOf(key, [[1, lan]], 16e6, 2e6).notApplicable).toMatch(/long-range/);
    expect(answerOf('norros', [[1, voice]], 1e5, 1e5).notApplicable).toMatch(/Hurst/);
  });
});

describe('QNA', () => {
  const poisson = (packet, rate) => ({ model: 'poisson', packet, rate });

  test('is Pollaczek and Khinchine for Poisson packets of two sizes', () => {
    const { meanDelay } = answerOf(
      'qna',
      [
        [3, poisson(1000, 100)],
        [1, poisson(8000, 50)],
      ],
      1e6,
      0,
    );
    expectWithin(meanDelay, (300 * 1e-3 ** 2 + 50 * 8e-3 ** 2) / (2 * 0.3), 1e-12);
  });

  test('weighs the burstiness of packet voice by load and count', () => {
    const source = { ...voice, peak: 32_000, packet: 512 };
    const load = (100 * 32_000 * 0.352) / 1.002 / 1.536e6;
    const scv = (2 * 62.5 * 0.352 * 0.65 ** 2) / 1.002 ** 2;
    const weight = 1 / (1 + 4 * (1 - load) ** 2 * 99);
    const wait = ((512 / 1.536e6) * load * (weight * scv + 1 - weight)) / (2 * (1 - load));
    expectWithin(answerOf('qna', [[100, source]], 1.536e6, 1e5).meanDelay, wait, 1e-10);
    expect(answerOf('qna', [[200, source]], 1.536e6, 1e5).meanDelay).toBeNull();
  });
});
