import { formatRate } from '../../src-engine/scenario/format.ts';
import { runStudy, valueOf } from '../examples.ts';
import type { Table } from '../table.ts';

/** Sources admitted, as printed: by CDE, and by simulation of the recording. */
const PUBLISHED = {
  'table-2': {
    cde: [16, 25, 33, 44, 53, 63, 90, 120, 130, 150],
    recording: [20, 30, 40, 50, 60, 70, 98, 128, 139, 156],
  },
  'table-3': { cde: [15, 30, 50, 70], recording: [16, 30, 49, 66] },
};

export const elwalid = Object.entries(PUBLISHED).flatMap(([study, { cde, recording }]): Table[] => [
  {
    name: `elwalid-${study}-cde`,
    by: 'analysis',
    async cells(workers) {
      const points = await runStudy(workers, `elwalid/${study}`);
      return [
        ['Capacity', ...points.map(({ at }) => formatRate(Number(at[0])))],
        ['Published CDE', ...cde],
        ['Our CDE', ...points.map((point) => valueOf(point, 'admitted', 'cde'))],
      ];
    },
  },
  {
    name: `elwalid-${study}-simulated`,
    by: 'simulation',
    async cells(workers) {
      const points = await runStudy(workers, `elwalid/${study}-simulated`);
      return [
        ['Capacity', ...points.map(({ at }) => formatRate(Number(at[0])))],
        ['Published, the recording', ...recording],
        ['Ours, the DAR(1) model', ...points.map((point) => valueOf(point, 'admitted'))],
      ];
    },
  },
]);
