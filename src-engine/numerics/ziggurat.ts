const LAYERS = 256;

/**
 * Marsaglia and Tsang (2000): layers of equal area cover a falling density. Layer i is `edges[i]` wide, rises from
 * `heights[i]`, and lies wholly under the density up to `edges[i + 1]`. Layer 0 stands for the tail too.
 */
export interface Ziggurat {
  density: (x: number) => number;
  edges: Float64Array;
  heights: Float64Array;
}

function stack(density: Ziggurat['density'], inverse: (y: number) => number, tailFrom: number, area: number): Ziggurat {
  const edges = new Float64Array(LAYERS + 1);
  edges[0] = area / density(tailFrom);
  edges[1] = tailFrom;
  for (let i = 1; i < LAYERS - 1; i++) edges[i + 1] = inverse(density(edges[i]) + area / edges[i]);
  return { density, edges, heights: edges.map(density) };
}

export const EXPONENTIAL = stack(
  (x) => Math.exp(-x),
  (y) => -Math.log(y),
  7.69711747013105,
  0.003949659822581557,
);
export const NORMAL = stack(
  (x) => Math.exp((-x * x) / 2),
  (y) => Math.sqrt(-2 * Math.log(y)),
  3.654152885361009,
  0.004928673233974655,
);
