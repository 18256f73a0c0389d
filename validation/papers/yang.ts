import { isDeclined } from '../../src-engine/declined.ts';
import { formatNumber } from '../../src-engine/scenario/format.ts';
import type { StudyPoint } from '../../src-engine/studies/result.ts';
import { pointAt, readingOf, runStudy, sourcesOf, valueOf } from '../examples.ts';
import { differenceText, type Table } from '../table.ts';

/** The paper's unit of work. */
const KB = 1000;
const SPACES = [0.01, 0.1, 0.2, 0.5, 0.9];

/** Table 1, and section 5's decay rate at 1.130 kb/s. */
const PROCESSES = [
  { file: 'independent', title: 'Independent', printed: '1.0050 1.0536 1.1157 1.3863 2.5584', decay: 0.2225 },
  { file: 'moderate', title: 'Moderately correlated', printed: '1.012 1.130 1.278 1.791 3.203', decay: 0.1 },
  { file: 'high', title: 'Highly correlated', printed: '1.18 2.04 2.38 3.05 4.56', decay: 0.008 },
];

/** Per kb, between a study's least and greatest buffer; and the half-width of its 95% interval. */
function slopeOf(points: StudyPoint[], method?: string): [slope: number, error: number] {
  const ends = [points[0], points[points.length - 1]];
  const spanKb = (Number(ends[1].at[0]) - Number(ends[0].at[0])) / KB;
  const [near, far] = ends.map((point) => valueOf(point, 'overflow', method));
  const widths = ends.map((point) => {
    const { low = 1, high = 1 } = readingOf(point, 'overflow', method);
    return Math.log(high / low) / 2;
  });
  return [Math.log(near / far) / spanKb, Math.hypot(...widths) / spanKb];
}

export const yang: Table[] = [
  {
    name: 'yang-table-1',
    by: 'analysis',
    async cells(workers) {
      const points = await runStudy(workers, 'yang/table-1');
      const rows = SPACES.map((s, row) => [
        s,
        ...PROCESSES.flatMap(({ title, printed }) => {
          const published = printed.split(' ')[row];
          const ours = valueOf(pointAt(points, `s = ${s}`, title), 'capacity', 'e-dagger') / KB;
          return [published, `${ours.toFixed(4)} (${differenceText(ours, Number(published))})`];
        }),
      ]);
      return [['s', ...PROCESSES.flatMap(({ title }) => [`${title}: published`, 'Ours'])], ...rows];
    },
  },
  {
    name: 'yang-horizons',
    by: 'analysis',
    cells() {
      const frames = [1, 10, 100, 1000];
      const s = 0.1 / KB;
      const rows = PROCESSES.map(({ file, title, printed }) => {
        const [{ workLogMgf }] = sourcesOf(`yang/${file}`);
        if (isDeclined(workLogMgf)) throw new Error(`${title} ${workLogMgf.notApplicable}.`);
        return [title, ...frames.map((t) => (workLogMgf(s, t) / (s * t * KB)).toFixed(4)), printed.split(' ')[1]];
      });
      return [['Process', ...frames.map((t) => `t = ${formatNumber(t)}`), 'Published limit'], ...rows];
    },
  },
  {
    name: 'yang-decay-rates',
    by: 'simulation',
    async cells(workers) {
      const cases = [
        ...PROCESSES.map(({ file, title, decay }) => ({ figure: 4, file, title, decay })),
        ...PROCESSES.filter(({ decay }) => decay !== 0.1).map((process) => ({ ...process, figure: 5, decay: 0.1 })),
      ];
      const rows = [];
      for (const { figure, file, title, decay } of cases) {
        const points = await runStudy(workers, `yang/figure-${figure}-${file}`);
        const [slope, error] = slopeOf(points);
        const simulated = `${formatNumber(slope)} ± ${error.toPrecision(1)}`;
        rows.push([figure, title, decay, formatNumber(slopeOf(points, 'e-dagger')[0]), simulated]);
      }
      return [['Figure', 'Process', 'Published s', 'Our s', 'Slope of the simulated tail'], ...rows];
    },
  },
];
