export const LEVELS_AN_OCTAVE = 8;
const LEVELS = 64 * LEVELS_AN_OCTAVE;
const LOWEST_DELAY_SECONDS = 2 ** -34;

/** A queue within this share of a level is at it, not above it: users type round numbers, and sums of them round. */
export const LEVEL_TIE = 1e-9;

const MULTIPLES = Float64Array.from(
  { length: LEVELS + 1 },
  (_, level) => 2 ** Math.floor(level / LEVELS_AN_OCTAVE) * (1 + (level % LEVELS_AN_OCTAVE) / LEVELS_AN_OCTAVE),
);

const float = new Float64Array(1);
const words = new Int32Array(float.buffer);
const ONE = 1023 * LEVELS_AN_OCTAVE;

/**
 * How many of the levels 1, 1⅛, 1¼ … 2, 2¼ … are at most x: read from its exponent and first three binary places, which
 * are in the second word on every platform that Electron supports.
 */
function levelsUpTo(x: number): number {
  float[0] = x;
  return Math.min(LEVELS, Math.max(0, (words[1] >> 17) - ONE + 1));
}

/** Queue levels, eight to an octave, that cover any delay of interest. The buffer and its simple multiples are among them. */
export class LevelGrid {
  readonly lowestBits: number;

  constructor(capacityBps: number, bufferBits: number) {
    const about = capacityBps * LOWEST_DELAY_SECONDS;
    this.lowestBits = bufferBits > 0 ? bufferBits * 2 ** Math.floor(Math.log2(about / bufferBits)) : about;
  }

  bitsAt(level: number): number {
    return this.lowestBits * MULTIPLES[level];
  }

  /** The highest level that is at most `bits`; the lowest stands for an empty queue. */
  levelOf(bits: number): number {
    return Math.max(0, levelsUpTo((bits / this.lowestBits) * (1 + LEVEL_TIE)) - 1);
  }
}

/**
 * How much of something lies above each level of a grid, exactly. An amount spread evenly from a to b is the difference
 * of two ramps, (b − x)⁺ and (a − x)⁺, so it costs the same however many levels it crosses.
 */
export class LevelHistogram {
  private readonly grid: LevelGrid;
  private readonly scale: number;
  /** For each gap between levels: the sum of the ramps' slopes, then of their heights at zero. */
  private readonly sums = new Float64Array(2 * (LEVELS + 1));

  constructor(grid: LevelGrid) {
    this.grid = grid;
    this.scale = (1 - LEVEL_TIE) / grid.lowestBits;
  }

  /** Adds slope · (bits − x)⁺ above each level x. */
  addRamp(bits: number, slope: number): void {
    const cell = 2 * levelsUpTo(bits * this.scale);
    this.sums[cell] += slope;
    this.sums[cell + 1] += slope * bits;
  }

  addPoint(bits: number, amount: number): void {
    this.sums[2 * levelsUpTo(bits * this.scale) + 1] += amount;
  }

  /** By level, up to the highest that was passed. */
  above(): Float64Array {
    const { sums } = this;
    let length = LEVELS;
    while (length > 0 && sums[2 * length] === 0 && sums[2 * length + 1] === 0) length--;
    const above = new Float64Array(length);
    let slope = 0;
    let height = 0;
    for (let level = length - 1; level >= 0; level--) {
      slope += sums[2 * level + 2];
      height += sums[2 * level + 3];
      above[level] = height - slope * this.grid.bitsAt(level);
    }
    return above;
  }
}

/** Level by level, and never below zero, where rounding can leave a sum of ramps. */
export function sumByLevel(curves: Float64Array[]): Float64Array {
  const total = new Float64Array(Math.max(...curves.map(({ length }) => length)));
  for (const curve of curves) for (let level = 0; level < curve.length; level++) total[level] += curve[level];
  for (let level = 0; level < total.length; level++) if (total[level] < 0) total[level] = 0;
  return total;
}
