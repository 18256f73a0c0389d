import { stationaryVector } from '../../numerics/markov.ts';
import type { Random } from '../../numerics/random.ts';
import { dot, firstAtLeast } from '../../numerics/vectors.ts';
import type { MarkovSlotForm } from '../../sources/forms.ts';
import type { SlotProcess } from './slotted.ts';

/** A slotted source seen as a chain on finitely many cells, each standing for a narrow range of bits. */
export interface CellChain {
  bits: number[];
  stationary: number[];
  /** The relative change from slot to slot below which the backward pass has settled. */
  settledWithin: number;
  /** Pg: the mean of g over the next slot's cell, for each cell of this one. */
  expectNext(g: number[]): number[];
}

/** The twist as one slot sees it. Both lists are by cell, and share an arbitrary factor. */
export interface Layer {
  /** E e^{Σθ·bits} from this slot on, given its cell. */
  g: number[];
  /** The same, given the cell of the slot before. */
  h: number[];
}

/** For a sampler that takes its likelihood ratio from `logMgf`, which must then be exact. */
export const EXACTLY = 1e-11;
const LEAST_WEIGHT = 1e-200;

/** The backward pass: a layer for each slot, and ln E e^{Σθ·bits}. Once it has settled, slots share one layer. */
export function layersOf(chain: CellChain, thetas: number[]): { layers: Layer[]; logMgf: number } {
  const top = Math.max(...chain.bits);
  const layers = new Array<Layer>(thetas.length);
  let layer: Layer = { g: chain.bits.map(() => 0), h: chain.bits.map(() => 1) };
  let gains: number[] = [];
  let [logScale, logStep] = [0, 0];
  let settled = false;
  for (let slot = thetas.length - 1; slot >= 0; slot--) {
    const theta = thetas[slot];
    if (theta !== thetas[slot + 1]) {
      gains = chain.bits.map((bits) => Math.exp(theta * (bits - top)));
      settled = false;
    }
    if (!settled) {
      const g = gains.slice();
      let largest = 0;
      for (let cell = 0; cell < g.length; cell++) largest = Math.max(largest, (g[cell] *= layer.h[cell]));
      settled = true;
      for (let cell = 0; cell < g.length; cell++) {
        g[cell] = Math.max(g[cell] / largest, LEAST_WEIGHT);
        if (Math.abs(g[cell] - layer.g[cell]) > chain.settledWithin * g[cell]) settled = false;
      }
      layer = { g, h: chain.expectNext(g) };
      logStep = theta * top + Math.log(largest);
    }
    layers[slot] = layer;
    logScale += logStep;
  }
  return { layers, logMgf: logScale + Math.log(dot(chain.stationary, layer.g)) };
}

/** Applies `prepare` once to each distinct layer. */
export function mapLayers<T>(layers: Layer[], prepare: (layer: Layer) => T): T[] {
  let prepared: T;
  return layers.map((layer, slot) => (layer === layers[slot - 1] ? prepared : (prepared = prepare(layer))));
}

/** Running sums of the twisted chances of each cell, for a draw that owes nothing to the slot before. */
export function freshSums({ stationary }: CellChain, { g }: Layer): number[] {
  const sums = g.slice();
  for (let cell = 0, sum = 0; cell < g.length; cell++) sums[cell] = sum += stationary[cell] * g[cell];
  return sums;
}

export function drawCell(sums: number[], random: Random): number {
  return firstAtLeast(sums, random.uniform() * sums[sums.length - 1]);
}

/** What every cell chain has in common, as a process. */
export function describeChain(chain: CellChain) {
  return {
    meanBits: dot(chain.stationary, chain.bits),
    reachBits: Math.max(...chain.bits),
    logMgf: (thetas: number[]) => layersOf(chain, thetas).logMgf,
  };
}

/** A chain given by its transition matrix: each state is a cell. */
export function matrixProcess({ slotSeconds, transition, bits }: MarkovSlotForm): SlotProcess {
  const rows = transition.map((row) => {
    const targets = [...row.keys()].filter((cell) => row[cell] > 0);
    return { targets, chances: targets.map((cell) => row[cell]) };
  });
  const entries = rows.reduce((sum, { targets }) => sum + targets.length, 0);
  const expectNext = (g: number[]) =>
    rows.map(({ targets, chances }) => {
      let sum = 0;
      for (let i = 0; i < targets.length; i++) sum += chances[i] * g[targets[i]];
      return sum;
    });
  const chain = { bits, stationary: Array.from(stationaryVector(transition)), settledWithin: EXACTLY, expectNext };

  function drawNext(cell: number, { g, h }: Layer, random: Random): number {
    const { targets, chances } = rows[cell];
    let pick = random.uniform() * h[cell];
    let i = 0;
    while (i < targets.length - 1 && (pick -= chances[i] * g[targets[i]]) >= 0) i++;
    return targets[i];
  }

  return {
    ...describeChain(chain),
    slotSeconds,
    cost: (slots, count) => ({
      perTwist: slots * (2 + bits.length / 3 + entries / 20),
      perPath: slots * count * (0.5 + entries / bits.length / 30),
    }),
    sampler(thetas, count, random) {
      const { layers, logMgf } = layersOf(chain, thetas);
      const first = freshSums(chain, layers[0]);
      return (total) => {
        let logRatio = -count * logMgf;
        for (let source = 0; source < count; source++) {
          let cell = drawCell(first, random);
          for (let slot = 0; slot < total.length; slot++) {
            if (slot > 0) cell = drawNext(cell, layers[slot], random);
            total[slot] += bits[cell];
            logRatio += thetas[slot] * bits[cell];
          }
        }
        return logRatio;
      };
    },
  };
}
