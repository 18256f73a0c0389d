interface Vertex {
  at: number[];
  value: number;
}

const STEPS_PER_DIMENSION = 200;

/**
 * A local minimum of `f`, searched from `start` with first steps of `step` along each axis (Nelder and Mead, 1965). It
 * stops when the simplex is narrower than `tolerance`. `f` may return Infinity or NaN outside its domain.
 */
export function nelderMead(f: (at: number[]) => number, start: number[], step = 0.5, tolerance = 1e-6): Vertex {
  const vertex = (at: number[]): Vertex => {
    const value = f(at);
    return { at, value: Number.isNaN(value) ? Infinity : value };
  };
  const between = (from: number[], to: number[], share: number) =>
    vertex(from.map((x, axis) => x + share * (to[axis] - x)));
  const last = start.length;
  let simplex = [start, ...start.map((_, moved) => start.map((x, axis) => (axis === moved ? x + step : x)))].map(
    vertex,
  );

  for (let count = 0; ; count++) {
    simplex.sort((a, b) => a.value - b.value || 0);
    const [best, worst] = [simplex[0], simplex[last]];
    const narrow = simplex.every(({ at }) => at.every((x, axis) => Math.abs(x - best.at[axis]) <= tolerance));
    if (narrow || count === STEPS_PER_DIMENSION * last) return best;

    const centre = start.map((_, axis) => simplex.slice(0, last).reduce((sum, { at }) => sum + at[axis], 0) / last);
    const reflected = between(centre, worst.at, -1);
    if (reflected.value < best.value) {
      const expanded = between(centre, worst.at, -2);
      simplex[last] = expanded.value < reflected.value ? expanded : reflected;
    } else if (reflected.value < simplex[last - 1].value) {
      simplex[last] = reflected;
    } else {
      const contracted = between(centre, worst.at, reflected.value < worst.value ? -0.5 : 0.5);
      if (contracted.value < Math.min(reflected.value, worst.value)) simplex[last] = contracted;
      else simplex = simplex.map((other) => (other === best ? best : between(best.at, other.at, 0.5)));
    }
  }
}
