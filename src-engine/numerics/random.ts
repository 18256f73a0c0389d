import { EXPONENTIAL_EDGES, NORMAL_EDGES, exponentialDensity, normalDensity } from './ziggurat.ts';

/** The finaliser of MurmurHash3: every input bit reaches every output bit. */
function mix(word: number): number {
  word = Math.imul(word ^ (word >>> 16), 0x85ebca6b);
  word = Math.imul(word ^ (word >>> 13), 0xc2b2ae35);
  return word ^ (word >>> 16);
}

/** A seeded stream of random numbers: Blackman and Vigna's xoshiro128**. */
export class Random {
  private readonly path: number[];
  private readonly state = new Int32Array(4);

  /** The stream is fixed by its path: a seed, then any indices (replication, class, source). */
  constructor(...path: number[]) {
    this.path = path;
    for (let lane = 0; lane < 4; lane++) {
      let word = mix(Math.imul(lane + 1, 0x9e3779b9));
      for (const key of path) word = mix(mix(word + (key | 0)) + Math.floor(key / 2 ** 32) + lane + 1);
      this.state[lane] = word;
    }
  }

  /** An independent stream that depends on this one's path and `index` alone, not on how much has been drawn. */
  stream(index: number): Random {
    return new Random(...this.path, index);
  }

  uint32(): number {
    const s = this.state;
    const scaled = Math.imul(s[1], 5);
    const result = Math.imul((scaled << 7) | (scaled >>> 25), 9);
    const shifted = s[1] << 9;
    s[2] ^= s[0];
    s[3] ^= s[1];
    s[1] ^= s[2];
    s[0] ^= s[3];
    s[2] ^= shifted;
    s[3] = (s[3] << 11) | (s[3] >>> 21);
    return result >>> 0;
  }

  /** Strictly between 0 and 1, with 52 random bits. */
  uniform(): number {
    return ((this.uint32() >>> 6) * 2 ** 26 + (this.uint32() >>> 6) + 0.5) * 2 ** -52;
  }

  /** One of 0 to `count` − 1. */
  below(count: number): number {
    return Math.floor(this.uniform() * count);
  }

  /** With mean 1, and above zero. */
  exponential(): number {
    const word = this.uint32();
    const layer = word & 255;
    const x = ((word >>> 8) + 0.5) * 2 ** -24 * EXPONENTIAL_EDGES[layer];
    return x < EXPONENTIAL_EDGES[layer + 1] ? x : this.exponentialAtEdge(layer, x);
  }

  /** With mean 0 and variance 1. */
  normal(): number {
    const word = this.uint32();
    const layer = word & 255;
    const x = ((word >> 8) + 0.5) * 2 ** -23 * NORMAL_EDGES[layer];
    return Math.abs(x) < NORMAL_EDGES[layer + 1] ? x : this.normalAtEdge(layer, x);
  }

  private exponentialAtEdge(layer: number, x: number): number {
    if (layer === 0) return EXPONENTIAL_EDGES[1] + this.exponential();
    return this.liesUnder(exponentialDensity, EXPONENTIAL_EDGES, layer, x) ? x : this.exponential();
  }

  private normalAtEdge(layer: number, x: number): number {
    if (layer > 0) return this.liesUnder(normalDensity, NORMAL_EDGES, layer, x) ? x : this.normal();
    for (;;) {
      const beyond = this.exponential() / NORMAL_EDGES[1];
      if (2 * this.exponential() > beyond * beyond) return Math.sign(x) * (NORMAL_EDGES[1] + beyond);
    }
  }

  private liesUnder(density: (x: number) => number, edges: Float64Array, layer: number, x: number): boolean {
    const floor = density(edges[layer]);
    return floor + this.uniform() * (density(edges[layer + 1]) - floor) < density(x);
  }
}
