import { readingOf, studyOf, valueOf } from '../examples.ts';
import { differenceText, estimateText, type Table } from '../table.ts';

/** Di Girolamo and Le-Ngoc's Table 5: real-time loss under the threshold scheduler. */
const PUBLISHED = { 'voice-dominant': 0.135, 'video-dominant': 0.135, 'equal-mix': 0.077, 'data-dominant': 0.04 };

export const cfdama: Table[] = [
  {
    name: 'cfdama-table-5',
    by: 'simulation',
    async cells(workers) {
      const vary = [{ field: 'satellite.scheduler', values: ['threshold', 'pooled'] }];
      const study = { vary, simulation: { seed: 1, duration: '5 min', maxTime: '10 min' } };
      const rows = [];
      for (const [mix, published] of Object.entries(PUBLISHED)) {
        const points = await studyOf(workers, `cfdama/${mix}`, study);
        const [threshold, pooled] = points.map((point) => readingOf(point, 'loss'));
        const difference = differenceText(valueOf(points[0], 'loss'), published);
        const delays = points.map((point) => `${Math.round(1000 * valueOf(point, 'meanDelay'))} ms`);
        const losses = [published.toFixed(3), estimateText(threshold, 3), difference, estimateText(pooled)];
        rows.push([mix.replace('-', ' '), ...losses, delays.join(', ')]);
      }
      return [['Mix', 'Published loss', 'Ours', 'Difference', 'Pooled loss', 'Data delay: threshold, pooled'], ...rows];
    },
  },
];
