import fc from 'fast-check';
import Papa from 'papaparse';
import { expect, test } from 'vitest';
import { readTime } from '../../../src-main/import/table/dates.ts';
import { RowSplitter } from '../../../src-main/import/table/row-splitter.ts';
import { lines, read, refusal } from './files.ts';

test.for([
  '20240325 14:05:00',
  '25/03/2024 14h05',
  '2024-03-25_14-05-00',
  '25MAR2024:14:05:00',
  '25 mrt 2024, 14:05',
  '25 марта 2024 г., 14:05',
  '2024. márc. 25. 14:05',
  '25.3.2024 klo 14.05',
  '25.3.2024, 14.05.00',
  '2024년 3월 25일 14:05',
])('%s is five past two on 25 March', (cell) => {
  const { day, clockSeconds } = readTime(cell);
  expect(day.dmy + clockSeconds).toBe(Date.UTC(2024, 2, 25, 14, 5) / 1000);
});

test.for([
  ['2024. 3. 25. 오전 ', '2024. 3. 25. 오후 '],
  ['2024/3/25 上午', '2024/3/25 下午'],
])('a half of the day before the clock keeps the rows in order: %s', async ([am, pm]) => {
  const times = [`${am}10:00:00`, `${am}11:00:00`, `${pm}12:00:00`, `${pm}1:00:00`, `${pm}2:00:00`];
  const series = await read(
    lines(
      'time,bits',
      times.map((time, i) => `${time},${[5, 3, 8, 1, 4][i]}`),
    ),
  );
  expect(series).toMatchObject({ bits: [5, 3, 8, 1, 4], slotSeconds: 3600, warnings: '' });
});

test.for(['IF-MIB::ifHCInOctets.3', 'If In Octets', 'if_hc_out_octets'])('%s counts bytes', async (name) => {
  expect((await read(lines(`time,${name}`, '1700000000,10', '1700000300,30', '1700000600,35'))).bits).toEqual([
    160, 40,
  ]);
});

test("times with points between thousands follow the values' mark", async () => {
  const rows = ['0\t7,5', '500\t2,5', '1.000\t4', '1.500\t1', '2.000\t9'];
  expect(await read(lines('Time [ms]\tbits', rows))).toMatchObject({ bits: [7.5, 2.5, 4, 1, 9], slotSeconds: 0.5 });
});

test('a dash in a row of units stands for none', async () => {
  const table = lines('Time,Site,In', 's,-,kbit', '0,A,5', '1,A,3', '2,A,4');
  expect((await read(table)).bits).toEqual([5000, 3000, 4000]);
});

test('the times are not taken for traffic when the values are empty', async () => {
  const table = lines('time,bytes', '1700000000,', '1700000300,', '1700000600,');
  expect(await refusal(table, { unit: 'B', slot: '1 s' })).toMatch(/"bytes" has no values/);
});

test('rows of any width, quoted or not, are split as papaparse splits them', () => {
  const quotedCell = fc
    .string({ unit: fc.constantFrom('a', ',', '""', '\n'), maxLength: 3 })
    .map((text) => `"${text}"`);
  const cell = fc.oneof(fc.constantFrom('', '5', 'a b', '5"', ' "a"'), quotedCell);
  fc.assert(
    fc.property(
      fc.array(fc.array(cell, { minLength: 1, maxLength: 4 }), { minLength: 1 }),
      fc.nat(),
      (table, place) => {
        const text = lines(table.map(String));
        const cut = text.lastIndexOf('\n', place % text.length) + 1;
        const rows = [];
        const splitter = new RowSplitter(',', (cells) => rows.push(cells));
        for (const run of [text.slice(0, cut), text.slice(cut)]) splitter.feed(run);
        splitter.end();
        expect(rows).toEqual(Papa.parse(text, { delimiter: ',', newline: '\n' }).data.slice(0, -1));
      },
    ),
    { numRuns: 500 },
  );
});

test('a frame trace that lacks its sizes, or a cell of its first line, is not read in silence', async () => {
  const frames = (size) =>
    Array.from({ length: 9 }, (_, i) => `${i + 1}\t\t${'IPB'[i % 3]}\t\t${40 * i}\t\t${size(i)}`);
  expect(await refusal(lines(frames(() => '')), { unit: 'B' })).toMatch(/^column: .*no sizes/);
  const clipped = lines(frames((i) => 900 + ((i * i) % 7))).slice(1);
  expect((await read(clipped, { unit: 'B' })).warnings).toMatch('Line 1, with "900"');
});

test.for([
  ['Débit (Mo/s)', ''],
  ['Débit', ' Mo/s'],
])('French octets a second are bytes, under %s', async ([name, unit]) => {
  expect((await read(lines(`Temps;${name}`, `0;2,5${unit}`, `1;1${unit}`, `2;3${unit}`))).bits).toEqual([
    2e7, 8e6, 2.4e7,
  ]);
});
