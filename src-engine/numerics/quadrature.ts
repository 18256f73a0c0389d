const ROOTS = [0.1834346424956498, 0.525532409916329, 0.7966664774136267, 0.9602898564975363];
const WEIGHTS = [0.362683783378362, 0.3137066458778873, 0.2223810344533745, 0.1012285362903763];

/** The eight-point Gauss–Legendre rule on [0, 1]: exact up to degree 15. */
export const GAUSS_RULE = ROOTS.flatMap((root, i) =>
  [-root, root].map((x) => ({ at: (1 + x) / 2, weight: WEIGHTS[i] / 2 })),
).sort((a, b) => a.at - b.at);

/** The integral of a smooth function, by Gauss's rule on equal panels. */
export function integrate(f: (x: number) => number, from: number, to: number, panels = 1): number {
  const width = (to - from) / panels;
  let total = 0;
  for (let panel = 0; panel < panels; panel++) {
    for (const { at, weight } of GAUSS_RULE) total += weight * f(from + (panel + at) * width);
  }
  return total * width;
}
