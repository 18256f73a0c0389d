import { formatCount, formatProbability } from '../../src-engine/scenario/format.ts';
import { pointAt, readingOf, runStudy } from '../examples.ts';
import { estimateText, type Table } from '../table.ts';

const CELL_BITS = 384;
const MODELS = ['M/G/∞', 'F-ARIMA', 'DAR(1)'];

/** By study and buffer in cells: the three models' cell loss, then their frame errors. */
const PUBLISHED: Record<string, Record<number, number[]>> = {
  'table-3a': {
    100: [1.1e-2, 8.5e-3, 1.9e-2, 6.7e-2, 4.8e-2, 1.2e-1],
    1000: [8.7e-3, 4.6e-4, 1.5e-2, 4.3e-2, 1.9e-3, 8.0e-2],
    2500: [7.2e-3, 4.1e-5, 1.1e-2, 3.2e-2, 1.5e-4, 4.9e-2],
  },
  'table-3b': {
    100: [6.6e-4, 7.6e-4, 5.6e-4, 2.9e-3, 3.4e-3, 4.7e-3],
    1000: [4.0e-4, 8.9e-6, 4.0e-4, 1.3e-3, 2.3e-5, 2.5e-3],
    2500: [2.7e-4, 2.0e-7, 2.6e-4, 7.9e-4, 2.0e-7, 1.3e-3],
  },
  'table-3c': {
    10: [1.2e-5, 5.3e-5, 0, 7.1e-5, 1.8e-4, 0],
    1000: [3.4e-6, 6.7e-7, 0, 7.9e-6, 6.0e-7, 0],
  },
  'table-5a': {
    200: [2.3e-4, 2.1e-4, 8.2e-4, 3.7e-3, 4.8e-3, 1.3e-2],
    800: [1.7e-4, 1.1e-5, 6.8e-4, 2.2e-3, 2.2e-4, 9.3e-3],
  },
  'table-5b': {
    100: [7.4e-6, 2.1e-5, 1.4e-4, 2.2e-4, 7.9e-4, 3.0e-3],
    400: [4.8e-6, 4.7e-6, 1.2e-4, 1.2e-4, 1.8e-4, 2.4e-3],
  },
};

export const krunz = Object.entries(PUBLISHED).map(([study, published]): Table => ({
  name: `krunz-${study}`,
  by: 'simulation',
  async cells(workers) {
    const points = await runStudy(workers, `krunz/${study}`, ([bits]) => Number(bits) / CELL_BITS in published);
    const rows = MODELS.flatMap((model, column) =>
      Object.entries(published).map(([cells, values]) => {
        const point = pointAt(points, Number(cells) * CELL_BITS, model);
        const pairs = (['loss', 'frameError'] as const).flatMap((quantity, half) => [
          formatProbability(values[half * MODELS.length + column]),
          estimateText(readingOf(point, quantity)),
        ]);
        return [model, formatCount(Number(cells)), ...pairs];
      }),
    );
    return [['Model', 'Buffer (cells)', 'Published loss', 'Ours', 'Published frame errors', 'Ours'], ...rows];
  },
}));
