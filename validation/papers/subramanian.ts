import { dispersionAt } from '../../src-engine/generate/time-scales.ts';
import { formatCount } from '../../src-engine/scenario/format.ts';
import type { Coordinate } from '../../src-engine/studies/result.ts';
import { readingOf, runStudy, sourcesOf, type PointWorkers } from '../examples.ts';
import { estimateText, type Cells, type Table } from '../table.ts';

const CELL_BITS = 424;
const WINDOWS = [10, 100, 1000];
const [LOW_RATE, HIGH_RATE] = [100, 120];
const SPREAD = (HIGH_RATE - LOW_RATE) ** 2 / (LOW_RATE + HIGH_RATE);

const printedPmpp = (alpha: number) => (t: number) => 1 + SPREAD * ((alpha - 1) / alpha) * t ** (2 - alpha);
const printedMmpp = (r: number) => (t: number) => 1 + (SPREAD / (2 * r)) * (1 + Math.expm1(-2 * r * t) / (2 * r * t));

/** The paper's IDC, (3.8) and the appendix's, for each class of the example in turn. */
const PUBLISHED = {
  'PMPP, α = 1.3': printedPmpp(1.3),
  'PMPP, α = 1.5': printedPmpp(1.5),
  'PMPP, α = 1.8': printedPmpp(1.8),
  MMPP: printedMmpp(1 / 3),
};

/** Overflow at each of `buffers`, in cells: a row for each curve of each figure. */
async function survivorCurves(workers: PointWorkers, figures: number[], buffers: number[]): Promise<Cells> {
  const isShown = ([bits]: Coordinate[]) => buffers.includes(Number(bits) / CELL_BITS);
  const rows = [];
  for (const figure of figures) {
    const points = await runStudy(workers, `subramanian/figure-3-${figure}`, isShown);
    for (const curve of new Set(points.map(({ at }) => at[1]))) {
      const along = points.filter(({ at }) => at[1] === curve);
      rows.push([`3.${figure}`, curve, ...along.map((point) => estimateText(readingOf(point, 'overflow')))]);
    }
  }
  return [['Figure', 'Curve', ...buffers.map((cells) => `Over ${cells} packets`)], ...rows];
}

export const subramanian: Table[] = [
  {
    name: 'subramanian-dispersion',
    by: 'analysis',
    cells() {
      const sources = sourcesOf('subramanian/dispersion');
      const rows = Object.entries(PUBLISHED).map(([title, printed], index) => [
        title,
        ...WINDOWS.flatMap((t) => [printed(t), Number(dispersionAt(sources[index], t))].map((idc) => idc.toFixed(2))),
      ]);
      return [['Model', ...WINDOWS.flatMap((t) => [`Published, t = ${formatCount(t)}`, 'Ours'])], ...rows];
    },
  },
  {
    name: 'subramanian-queue',
    by: 'simulation',
    cells: (workers) => survivorCurves(workers, [10, 12, 13], [25, 100, 400]),
  },
  {
    name: 'subramanian-aggregate',
    by: 'simulation',
    cells: (workers) => survivorCurves(workers, [14, 15], [10, 100, 400]),
  },
];
