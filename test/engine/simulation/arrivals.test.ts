import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { Random } from '../../../src-engine/numerics/random.ts';
import { sum } from '../../../src-engine/numerics/vectors.ts';
import { buildClasses } from '../../../src-engine/scenario/multiplex.ts';
import { binArrivals } from '../../../src-engine/simulation/arrivals/bins.ts';
import { packetised } from '../../../src-engine/sources/packetise.ts';
import { voice } from '../links.ts';
import { link } from './cases.ts';

const VIDEO = { model: 'ar1', slot: 0.04, mean: 4e5, std: 1e5, correlation: 0.9 };
const classesOf = (classes) => buildClasses(link(1, 1, classes));

function bins(classes, slotSeconds, slots, seed = 1) {
  const bits = new Float64Array(slots);
  binArrivals(classes, new Random(seed), slotSeconds, slots * slotSeconds).fill(bits);
  return bits;
}

describe('merged arrivals', () => {
  const anyClass = fc.record({
    count: fc.integer({ min: 1, max: 4 }),
    source: fc.constantFrom(
      voice,
      { ...voice, packet: 1280 },
      VIDEO,
      { ...VIDEO, slot: 1 / 30 },
      { model: 'constant', rate: 5e4 },
      { model: 'poisson', packet: 800, rate: 90, batch: 3 },
    ),
  });

  it('are the sum of their classes, slot by slot', () =>
    fc.assert(
      fc.property(
        fc.array(anyClass, { minLength: 2, maxLength: 4 }),
        fc.constantFrom('aligned', 'random'),
        fc.constantFrom('even', 'burst'),
        (list, phase, emission) => {
          const classes = classesOf(list).map((entry) => ({ ...entry, phase, emission }));
          const alone = classes.map((_, only) =>
            bins(
              classes.map((entry, index) => (index === only ? entry : { ...entry, count: 0 })),
              0.2,
              300,
            ),
          );
          const gaps = bins(classes, 0.2, 300).map((bits, slot) =>
            Math.abs(bits - sum(alone.map((part) => part[slot]))),
          );
          expect(Math.max(...gaps)).toBeLessThan(0.01);
        },
      ),
      { numRuns: 25 },
    ));

  it("keep a slotted source's frames in its own slots, however they are sent", () => {
    const [entry] = classesOf([{ count: 3, source: VIDEO }]);
    const frames = new Float64Array(3000);
    entry.source.generator.start(3, new Random(1, 0), 120).fill(frames);
    for (const emission of ['even', 'burst']) {
      const gaps = bins([{ ...entry, emission }], 0.04, 3000).map((bits, slot) => Math.abs(bits - frames[slot]));
      expect(Math.max(...gaps)).toBeLessThan(1e-6);
    }
  });

  it('refuse more sources in random phase than can be held', () => {
    expect(() => bins(classesOf([{ count: 10_001, phase: 'random', source: VIDEO }]), 1, 1)).toThrow(
      /classes\[0\]\.count: at most 10,000/,
    );
  });
});

describe('a packetised source', () => {
  it('sends a packet each time that much has built up, at any rate', () => {
    const [{ source: fluid }] = classesOf([{ source: voice }]);
    const spells = [
      [0.13, 64_000],
      [0.5, 0],
      [0.011, 64_000],
      [0.2, 16_000],
      [0.3, 0],
    ];
    const start = () => {
      let next = 0;
      return {
        fill: (seconds, bps) => seconds.forEach((_, i) => ([seconds[i], bps[i]] = spells[next++ % spells.length])),
      };
    };
    const scripted = { ...fluid, generator: { level: 'fluid', start } };
    const [flow, packets] = [scripted, packetised(scripted, 1280, spells.length)].map((source) =>
      bins([{ count: 1, source }], 0.003, 20_000),
    );
    let backlog = 0;
    const backlogs = flow.map((bits, slot) => (backlog += bits - packets[slot]));
    expect(Math.max(...backlogs) - Math.min(...backlogs)).toBeLessThanOrEqual(1280 + 1e-6);
    expect(packets.every((bits) => bits === 0 || bits === 1280)).toBe(true);
  });

  it.each([1, 3])('keeps its mean, and its bound on the variance, with %i minisources', (group) => {
    const classes = classesOf([{ count: 20, source: { ...voice, group, packet: 12_000 } }]);
    const [{ source }] = classes;
    const bits = bins(classes, 0.05, 100_000);
    const mean = sum(bits) / bits.length;
    expect(mean / (20 * source.meanBps * 0.05)).toBeCloseTo(1, 1.7);
    const variance = sum(bits.map((value) => (value - mean) ** 2)) / bits.length / 20;
    const [{ source: fluid }] = classesOf([{ source: { ...voice, group } }]);
    expect(variance).toBeGreaterThan(2 * fluid.workVariance(0.05));
    expect(variance).toBeLessThan(source.workVariance(0.05));
    expect(source.form).toBeUndefined();
  });
});
