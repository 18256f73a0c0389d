import { expect, test } from 'vitest';
import { compareRuns } from '../../src-shared/compare-runs.ts';
import { studyFigures } from '../../src-shared/figures/study.ts';
import { studyNumbers } from '../../src-shared/tables/study.ts';
import { LONE_SOURCE, loneOverflow, sweep } from '../engine/studies/support.ts';

const BUFFERS = { field: 'link.buffer', values: [100, 200, 400] };
const GRID = { vary: [BUFFERS, { field: 'link.capacity', values: [800, 900] }], methods: ['exact'] };
const exactly = (capacity, buffer) => expect.closeTo(loneOverflow(capacity, buffer), 9);

test('two parameters give a curve for each value of the second, with gaps for unfinished points', async () => {
  const { study, points } = await sweep(GRID, LONE_SOURCE);
  const [{ series }] = studyFigures(study, points.toSpliced(4, 1));
  expect(series.map(({ label }) => label)).toEqual(['800 b/s', '900 b/s']);
  expect(series[1].points).toEqual([
    { x: 100, y: exactly(900, 100) },
    { x: 200, y: null },
    { x: 400, y: exactly(900, 400) },
  ]);
});

test('a heat map and the table of numbers put each value at its own point', async () => {
  const { study, points } = await sweep({ ...GRID, chart: 'heat-map' }, LONE_SOURCE);
  const cells = studyFigures(study, points)[0].series[0].points;
  expect(cells).toHaveLength(6);
  for (const { x, y, z } of cells) expect(z).toEqual(exactly(y, x));
  const { head, rows } = studyNumbers(study, points);
  expect(head.slice(0, 3)).toEqual(['Buffer (b)', 'Capacity (b/s)', 'Overflow: Exact']);
  expect(rows[5].slice(0, 3)).toEqual([400, 900, exactly(900, 400)]);
});

test('an overlay joins charts, and lists real differences but not those of spelling', async () => {
  const other = { ...LONE_SOURCE, name: 'Other', link: { capacity: '900 b/s', buffer: '0.5 kb' } };
  const runs = [];
  for (const document of [LONE_SOURCE, other]) {
    const { study, points } = await sweep({ vary: [BUFFERS], methods: ['exact'] }, document);
    runs.push({
      id: runs.length + 1,
      name: 'Study',
      kind: 'study',
      document,
      options: study.settings,
      result: { points },
    });
  }
  const { differences, figures } = compareRuns(runs);
  expect(differences.rows).toEqual([['Capacity', '850', '900 b/s']]);
  expect(figures.map(({ series }) => series.map(({ label, points }) => [label, points[0].y]))).toEqual([
    [
      ['#1 Study', exactly(850, 100)],
      ['#2 Study', exactly(900, 100)],
    ],
  ]);
});
