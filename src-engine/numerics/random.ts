import { EXPONENTIAL, NORMAL, type Ziggurat } from './ziggurat.ts';

const EXPONENTIAL_EDGES = EXPONENTIAL.edges;
const NORMAL_EDGES = NORMAL.edges;
const BLOCK = 1024;
const missed = new Int32Array(BLOCK);

/** The finaliser of MurmurHash3: every input bit reaches every output bit. */
function mix(word: number): number {
  word = Math.imul(word ^ (word >>> 16), 0x85ebca6b);
  word = Math.imul(word ^ (word >>> 13), 0xc2b2ae35);
  return word ^ (word >>> 16);
}

function scramble(word: number): number {
  const scaled = Math.imul(word, 5);
  return Math.imul((scaled << 7) | (scaled >>> 25), 9);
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

  /** The next 32 bits, signed: an unsigned word would be boxed wherever the call isn't inlined. */
  private word(): number {
    const s = this.state;
    const a = s[0];
    const b = s[1];
    const c = s[2] ^ a;
    const d = s[3] ^ b;
    s[0] = a ^ d;
    s[1] = b ^ c;
    s[2] = c ^ (b << 9);
    s[3] = (d << 11) | (d >>> 21);
    return scramble(b);
  }

  uint32(): number {
    return this.word() >>> 0;
  }

  /** Strictly between 0 and 1, with 52 random bits. */
  uniform(): number {
    return ((this.word() >>> 6) * 2 ** 26 + (this.word() >>> 6) + 0.5) * 2 ** -52;
  }

  /** One of 0 to `count` − 1. */
  below(count: number): number {
    return Math.floor(this.uniform() * count);
  }

  /** With mean 1, and above zero. */
  exponential(): number {
    const word = this.word();
    const layer = word & 255;
    const x = ((word >>> 8) + 0.5) * 2 ** -24 * EXPONENTIAL_EDGES[layer];
    return x < EXPONENTIAL_EDGES[layer + 1] ? x : this.exponentialAtEdge(layer, x);
  }

  /** With mean 0 and variance 1. */
  normal(): number {
    const word = this.word();
    const layer = word & 255;
    const x = ((word >> 8) + 0.5) * 2 ** -23 * NORMAL_EDGES[layer];
    return Math.abs(x) < NORMAL_EDGES[layer + 1] ? x : this.normalAtEdge(layer, x);
  }

  /** What `uniform` would give for each, with the state in registers. */
  fillUniform(values: Float64Array): void {
    const s = this.state;
    let a = s[0];
    let b = s[1];
    let c = s[2];
    let d = s[3];
    for (let i = 0; i < values.length; i++) {
      const high = scramble(b) >>> 6;
      // Two steps of `word`, written out.
      const c1 = c ^ a;
      const d1 = d ^ b;
      const a1 = a ^ d1;
      const b1 = b ^ c1;
      const c2 = c1 ^ (b << 9) ^ a1;
      const d2 = ((d1 << 11) | (d1 >>> 21)) ^ b1;
      values[i] = (high * 2 ** 26 + (scramble(b1) >>> 6) + 0.5) * 2 ** -52;
      a = a1 ^ d2;
      b = b1 ^ c2;
      c = c2 ^ (b1 << 9);
      d = (d2 << 11) | (d2 >>> 21);
    }
    s[0] = a;
    s[1] = b;
    s[2] = c;
    s[3] = d;
  }

  /** Twice as fast as `normal`, for a hot loop that keeps a stock. */
  fillNormal(values: Float64Array): void {
    this.fillZiggurat(values, NORMAL_EDGES, 0, this.normalAtEdge);
  }

  fillExponential(values: Float64Array): void {
    this.fillZiggurat(values, EXPONENTIAL_EDGES, 1, this.exponentialAtEdge);
  }

  private fillZiggurat(values: Float64Array, edges: Float64Array, shift: number, atEdge: Random['normalAtEdge']): void {
    for (let from = 0; from < values.length; from += BLOCK) {
      const misses = this.fillLayers(values, from, Math.min(values.length, from + BLOCK), edges, shift);
      for (let k = 0; k < misses; k++) {
        const i = from + (missed[k] >> 8);
        values[i] = atEdge.call(this, missed[k] & 255, values[i]);
      }
    }
  }

  /**
   * `word` and the ziggurat's first step, with the state in registers; notes the points that need the second. Points
   * spread over both signs, or with a `shift` of 1, over the positive side.
   */
  private fillLayers(values: Float64Array, from: number, to: number, edges: Float64Array, shift: number): number {
    const scale = 2 ** -23 / (1 + shift);
    const offset = 0.5 + shift * 2 ** 23;
    const s = this.state;
    let a = s[0];
    let b = s[1];
    let c = s[2];
    let d = s[3];
    let misses = 0;
    for (let i = from; i < to; i++) {
      const word = scramble(b);
      const shifted = b << 9;
      c ^= a;
      d ^= b;
      b ^= c;
      a ^= d;
      c ^= shifted;
      d = (d << 11) | (d >>> 21);
      const layer = word & 255;
      const x = ((word >> 8) + offset) * scale * edges[layer];
      values[i] = x;
      if (Math.abs(x) >= edges[layer + 1]) missed[misses++] = ((i - from) << 8) | layer;
    }
    s[0] = a;
    s[1] = b;
    s[2] = c;
    s[3] = d;
    return misses;
  }

  private exponentialAtEdge(layer: number, x: number): number {
    if (layer === 0) return EXPONENTIAL_EDGES[1] + this.exponential();
    return this.liesUnder(EXPONENTIAL, layer, x) ? x : this.exponential();
  }

  private normalAtEdge(layer: number, x: number): number {
    if (layer > 0) return this.liesUnder(NORMAL, layer, x) ? x : this.normal();
    for (;;) {
      const beyond = this.exponential() / NORMAL_EDGES[1];
      if (2 * this.exponential() > beyond * beyond) return Math.sign(x) * (NORMAL_EDGES[1] + beyond);
    }
  }

  private liesUnder({ density, heights }: Ziggurat, layer: number, x: number): boolean {
    return heights[layer] + this.uniform() * (heights[layer + 1] - heights[layer]) < density(x);
  }
}
