import { loadImage } from '@napi-rs/canvas';
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import Papa from 'papaparse';
import readExcelFile from 'read-excel-file/node';
import { expect, test } from 'vitest';
import { withMissingGlyphsSpelled } from '../../../src-main/reports/missing-glyphs.ts';
import { headroom } from '../../support/cli.ts';
import { runToEnd, scratchFolder, testSession, VOICE_TRUNK } from '../../support/session.ts';

const NAME = '=1+1 <script>alert(1)</script>';

/** A project with one simulated scenario, whose every name is hostile to some format. */
async function simulatedProject() {
  const folder = scratchFolder();
  const session = testSession(folder);
  const project = await session.call('project.create', { name: 'Study' });
  const classes = [{ ...VOICE_TRUNK.classes[0], name: NAME }];
  const document = {
    ...VOICE_TRUNK,
    name: NAME,
    notes: NAME,
    classes,
    link: { capacity: '2.6 Mb/s', buffer: '100 kb' },
  };
  const { id } = await session.call('scenarios.add', { document });
  const run = await runToEnd(session, {
    scenarioId: id,
    kind: 'simulation',
    options: { seed: 7, duration: 2000, method: 'plain' },
  });
  async function write(format, more) {
    const file = path.join(folder, `out.${format}`);
    const scenarios = [{ id, runIds: [run.id] }];
    await session.call('export.report', { path: file, format, paper: 'a4', title: NAME, scenarios, ...more });
    return file;
  }
  return { folder, session, project, document, id, run, write };
}

test('HTML is one file that leads with the answer, keeps text as text, and marks a changed scenario', async () => {
  const { write, session, id, document } = await simulatedProject();
  const html = readFileSync(await write('html'), 'utf8');
  const order = [
    'The question',
    '3.2 Mb/s keeps',
    '✗ Unsafe',
    'The traffic',
    'Figure 1.',
    'Assumptions',
    'seed 7',
    'meanOff',
  ];
  const places = order.map((text) => html.indexOf(text));
  expect(places).toEqual(places.filter((place) => place > 0).sort((a, b) => a - b));
  expect(html).not.toMatch(/<script|(src|href)="(?!data:)/);
  expect(html).toContain('=1+1 &#60;script&#62;');
  expect(html).not.toContain('earlier form');

  await session.call('scenarios.save', { id, document: { ...document, target: { loss: 1e-3 } } });
  expect(readFileSync(await write('html'), 'utf8')).toContain('earlier form of the scenario');
});

test('PDF has the paper asked for, and charts that are vectors', async () => {
  const { write } = await simulatedProject();
  const a4 = readFileSync(await write('pdf'), 'latin1');
  expect(a4).toContain('/MediaBox [0 0 595.28 841.89]');
  expect(a4).not.toContain('/Subtype /Image');
  expect(readFileSync(await write('pdf', { paper: 'letter' }), 'latin1')).toContain('/MediaBox [0 0 612 792]');
});

test('a PDF spells out the characters that its fonts lack, and says so', () => {
  const chaptersOf = (name) => {
    const blocks = [
      { type: 'table', head: ['δ ≤ 10⁻⁶ ✓'], rows: [[name]] },
      { type: 'code', text: JSON.stringify({ name }) },
    ];
    const report = { title: '', imprint: '', chapters: [{ title: 'Link', blocks }] };
    return [blocks, withMissingGlyphsSpelled(report).chapters[0].blocks];
  };
  const [typed, same] = chaptersOf('Zürich, Москва');
  expect(same).toEqual(typed);
  const [, [notice, table, listing]] = chaptersOf('音声📞');
  expect(notice.text).toMatch(/fonts lack/);
  expect(table.rows[0][0].replaceAll('\u200b', '')).toBe('\\u97f3\\u58f0\\ud83d\\udcde');
  expect(listing.text).toMatch(/^[ -~]+$/);
  expect(JSON.parse(listing.text).name).toBe('音声📞');
});

test('XLSX and CSV hold numbers as numbers, and name the run on every row', async () => {
  const { write, run } = await simulatedProject();
  const sheets = await readExcelFile(await write('xlsx'));
  const rowsOf = ({ data: [head, ...rows] }) =>
    rows.map((row) => Object.fromEntries(row.map((cell, at) => [head[at], cell])));
  const rows = sheets.flatMap(rowsOf);
  expect(new Set(rows.map((row) => row.Scenario))).toEqual(new Set([NAME]));
  expect(new Set(rows.map((row) => row.Run))).toEqual(new Set(['Analysis', '#1 Simulation']));
  // 100 sources of 64 kb/s.
  expect(rows.find((row) => row.Rule === 'Peak')['Capacity (bit/s)']).toBe(6.4e6);
  expect(rows.find((row) => row.Rule === 'This link')['Overflow (share)']).toBe(run.result.overflow.value);

  const { data } = Papa.parse(readFileSync(await write('csv'), 'utf8'), {
    header: true,
    dynamicTyping: true,
    skipEmptyLines: true,
  });
  expect(data).toHaveLength(rows.length);
  expect(new Set(data.map((row) => row.Scenario))).toEqual(new Set([`'${NAME}`]));
  expect(data.find((row) => row.Rule === 'This link')['Overflow (share)']).toBe(run.result.overflow.value);
});

test('a failed export leaves an earlier file whole, and nothing beside it', async () => {
  const { session, id, document, folder } = await simulatedProject();
  const file = path.join(folder, 'reports/earlier.pdf');
  mkdirSync(path.dirname(file));
  writeFileSync(file, 'earlier');
  await session.call('scenarios.save', { id, document: { ...document, classes: [] } });
  const request = { path: file, format: 'pdf', paper: 'a4', title: '', scenarios: [{ id, runIds: [] }] };
  await expect(session.call('export.report', request)).rejects.toThrow(
    /Mend the scenario[^]*classes: needs at least one/,
  );
  expect(readFileSync(file, 'utf8')).toBe('earlier');
  expect(readdirSync(path.dirname(file))).toEqual(['earlier.pdf']);
});

test('a chart saves as a picture, a drawing and its data', async () => {
  const folder = scratchFolder();
  const session = testSession(folder);
  const figure = {
    title: NAME,
    caption: '',
    x: { label: 'Buffer', quantity: 'size' },
    y: { label: 'Loss', quantity: 'probability', log: true },
    series: [
      {
        label: NAME,
        style: 'e-star',
        draw: 'line',
        points: [
          { x: 0, y: 0.1 },
          { x: 1000, y: 1e-9 },
        ],
      },
    ],
  };
  const saved = async (format) => {
    await session.call('export.figure', { path: path.join(folder, `chart.${format}`), format, figure });
    return readFileSync(path.join(folder, `chart.${format}`));
  };
  expect(await loadImage(await saved('png'))).toMatchObject({ width: 1600, height: 960 });
  const svg = String(await saved('svg'));
  expect(svg).toMatch(/^<svg[^]*stroke="#2563c9"/i);
  expect(svg).not.toContain('script');
  expect(String(await saved('csv'))).toBe(
    `\ufeffSeries,Buffer (bit),Loss\r\n"'${NAME}",0,0.1\r\n"'${NAME}",1000,1e-9\r\n`,
  );
});

test('the command reports on a project without changing it, and names a bad choice', async () => {
  const { session, project, folder } = await simulatedProject();
  const report = (...flags) => headroom(folder, 'report', project.path, ...flags);
  expect((await report('--out', 'a.csv')).stderr).toMatch(/open in another window/);
  session.close();
  const before = readFileSync(project.path);
  expect(JSON.parse((await report('--out', 'a.csv', '--json')).stdout).scenarios).toEqual([{ id: 1, runIds: [1] }]);
  expect(readFileSync(project.path).equals(before)).toBe(true);
  expect(await report('--out', 'a.doc')).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/--out: must end in/),
  });
  expect((await report('--out', 'a.csv', '--run', '9')).stderr).toMatch(/--run: .* no run 9/);
});

test('a scenario is exported with its trace, and gives the same answer from there', async () => {
  const folder = scratchFolder();
  const session = testSession();
  await session.call('project.create', { name: 'Film' });
  session.project.traces.add('film', { slotSeconds: 0.04, bits: Float64Array.of(900, 100, 4000, 250) }, []);
  const classes = [{ source: { model: 'trace', file: 'film' } }];
  const document = { ...VOICE_TRUNK, link: { capacity: '50 kb/s', buffer: '1 kb' }, target: { loss: 0.01 }, classes };
  const { id } = await session.call('scenarios.add', { document });
  const { beside } = await session.call('export.scenario', { path: path.join(folder, 'film.json'), id });
  expect(beside).toHaveLength(1);
  const { methods } = JSON.parse((await headroom(folder, 'analyze', 'film.json', '--json')).stdout);
  // The third slot brings 4,000 bits: 2,000 leave, 1,000 wait, and 1,000 are lost.
  expect(methods.exact.estimate).toBeCloseTo(1000 / 5250, 12);
});
