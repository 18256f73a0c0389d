import { FITTED_MODELS } from '../../src-engine/fitting/fit.ts';
import { modelTitle, type Ranking } from '../../src-engine/fitting/rank.ts';
import { formatPercent, formatRate } from '../../src-engine/scenario/format.ts';
import type { Figure, FigureSeries } from './figure.ts';

export const modelStyle = (model: string): number => FITTED_MODELS.findIndex((name) => name === model);

/** Loss against buffer at each load, for the trace and the named models. */
export function validationFigures({ lossCurves, fits }: Ranking, models: string[]): Figure[] {
  return lossCurves.map(({ load, capacity, buffers, loss }, index) => {
    const along = (losses: (number | null)[]) => losses.map((y, at) => ({ x: buffers[at], y }));
    const modelled = fits.flatMap(({ model, queue }): FigureSeries[] =>
      queue && models.includes(model)
        ? [{ label: modelTitle(model), style: modelStyle(model), draw: 'line', points: along(queue.loads[index].loss) }]
        : [],
    );
    const lowest = Math.min(...loss, ...modelled.flatMap(({ points }) => points.flatMap(({ y }) => y ?? [])));
    return {
      title: `Loss at ${formatPercent(load, 2)} load`,
      caption: `One source on a link of ${formatRate(capacity)}. A model below the trace is optimistic; its curve ends where it lost nothing.`,
      x: { label: 'Buffer', quantity: 'size', log: true },
      // A model that falls far below must not flatten the rest.
      y: { label: 'Loss', quantity: 'probability', log: true, min: Math.max(lowest / 2, Math.min(...loss) / 100) },
      series: [{ label: 'Trace', style: 'exact', draw: 'line', points: along(loss) }, ...modelled],
    };
  });
}
