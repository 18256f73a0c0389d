// Marsaglia and Tsang's ziggurat (2000): 256 layers of equal area cover a falling density. Layer i is `edges[i]` wide,
// and lies wholly under the density up to `edges[i + 1]`. Layer 0 stands for the tail too.
const LAYERS = 256;

export const exponentialDensity = (x: number) => Math.exp(-x);
export const normalDensity = (x: number) => Math.exp((-x * x) / 2);

function layerEdges(density: (x: number) => number, inverse: (y: number) => number, tailFrom: number, area: number) {
  const edges = new Float64Array(LAYERS + 1);
  edges[0] = area / density(tailFrom);
  edges[1] = tailFrom;
  for (let i = 1; i < LAYERS - 1; i++) edges[i + 1] = inverse(density(edges[i]) + area / edges[i]);
  return edges;
}

export const EXPONENTIAL_EDGES = layerEdges(
  exponentialDensity,
  (y) => -Math.log(y),
  7.69711747013105,
  0.003949659822581557,
);
export const NORMAL_EDGES = layerEdges(
  normalDensity,
  (y) => Math.sqrt(-2 * Math.log(y)),
  3.654152885361009,
  0.004928673233974655,
);
