import type { RepeatForm } from '../../sources/forms.ts';
import { describeChain, drawCell, EXACTLY, freshSums, layersOf, mapLayers, type CellChain } from './cell-chain.ts';
import { cellBits, cellEdges, cellWidths, NEARLY_ONE, tailOf } from './cells.ts';
import type { SlotProcess } from './slotted.ts';

/** DAR(1). The twist acts on the cell of the marginal; within a cell, bits are drawn as the model draws them. */
export function repeatProcess({ slotSeconds, correlation, marginal }: RepeatForm): SlotProcess {
  const edges = cellEdges(marginal);
  const stationary = cellWidths(edges);
  const bits = cellBits(edges, (u) => marginal.quantile(u), marginal.mean);
  const chain: CellChain = {
    bits,
    stationary,
    settledWithin: EXACTLY,
    expectNext(g) {
      let fresh = 0;
      for (let cell = 0; cell < g.length; cell++) fresh += stationary[cell] * g[cell];
      const h = g.slice();
      for (let cell = 0; cell < g.length; cell++) h[cell] = correlation * g[cell] + (1 - correlation) * fresh;
      return h;
    },
  };

  return {
    ...describeChain(chain),
    slotSeconds,
    tail: tailOf(chain, marginal),
    cost: (slots, count) => ({
      perTwist: slots * (4 + bits.length / 2),
      perPath: count * (3 + slots * (0.1 + 3 * (1 - correlation))),
    }),
    sampler(thetas, count, random) {
      const { layers, logMgf } = layersOf(chain, thetas);
      const tables = mapLayers(layers, (layer) => ({
        fresh: freshSums(chain, layer),
        repeat: layer.g.map((g, cell) => (correlation * g) / layer.h[cell]),
      }));
      const cells = new Int32Array(count);
      const sent = new Float64Array(count);
      // A value lasts until the product of its chances to repeat falls below one uniform draw.
      const credit = new Float64Array(count);
      return (total) => {
        let logRatio = -count * logMgf;
        credit.fill(0);
        for (let slot = 0; slot < total.length; slot++) {
          const { fresh, repeat } = tables[slot];
          let cellTotal = 0;
          let sentTotal = 0;
          for (let source = 0; source < count; source++) {
            if ((credit[source] *= repeat[cells[source]]) < 1) {
              const cell = (cells[source] = drawCell(fresh, random));
              sent[source] = marginal.quantile(Math.min(NEARLY_ONE, edges[cell] + random.uniform() * stationary[cell]));
              credit[source] = 1 / random.uniform();
            }
            cellTotal += bits[cells[source]];
            sentTotal += sent[source];
          }
          total[slot] += sentTotal;
          logRatio += thetas[slot] * cellTotal;
        }
        return logRatio;
      };
    },
  };
}
