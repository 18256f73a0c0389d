import normalCdf from '@stdlib/stats-base-dists-normal-cdf';
import { describe, expect, it } from 'vitest';
import { Random } from '../../../src-engine/numerics/random.ts';

const DRAWS = 2_000_000;

/** The largest gap, in standard deviations, between the draws in each cell and the number expected. */
function worstCell(draw, cdf, from, to, cells) {
  const width = (to - from) / cells;
  const counts = new Float64Array(cells);
  for (let i = 0; i < DRAWS; i++) counts[Math.max(0, Math.min(cells - 1, Math.floor((draw() - from) / width)))]++;
  const below = (cell) => (cell === 0 ? 0 : cell === cells ? 1 : cdf(from + cell * width));
  const gaps = counts.map((count, cell) => {
    const expected = DRAWS * (below(cell + 1) - below(cell));
    return Math.abs(count - expected) / Math.sqrt(expected);
  });
  return Math.max(...gaps);
}

describe('Random', () => {
  it('draws normals, tails included', () => {
    const random = new Random(1);
    expect(
      worstCell(
        () => random.normal(),
        (x) => normalCdf(x, 0, 1),
        -4.3,
        4.3,
        86,
      ),
    ).toBeLessThan(4);
  });

  it('draws exponentials, tail included', () => {
    const random = new Random(1);
    expect(
      worstCell(
        () => random.exponential(),
        (x) => -Math.expm1(-x),
        0,
        10,
        100,
      ),
    ).toBeLessThan(4);
  });

  it('gives a stream that depends on its path alone', () => {
    const used = new Random(7);
    used.uniform();
    expect(used.stream(3).uniform()).toBe(new Random(7, 3).uniform());
    expect(used.stream(4).uniform()).not.toBe(new Random(7, 3).uniform());
  });
});

it('fills an array with the uniforms that single draws give, and goes on from the same state', () => {
  const [inBulk, singly] = [new Random(5), new Random(5)];
  const filled = new Float64Array(1001);
  inBulk.fillUniform(filled);
  expect([...filled, inBulk.uniform()]).toEqual(Array.from({ length: 1002 }, () => singly.uniform()));
});
