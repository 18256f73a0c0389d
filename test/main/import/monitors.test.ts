import { deflateRawSync, gzipSync } from 'node:zlib';
import { describe, expect, it } from 'vitest';
import { importTasks } from '../../../src-main/import/tasks.ts';
import { context, lines, read, refusal, request } from './files.ts';
import { pcapHeader, pcapRecord } from './synthetic-captures.ts';

describe('MRTG', () => {
  const ages = [-282, -261, 0, 300, 600, 900, 1200, 2100, 3900, 5700, 7500, 9300];
  const log = lines(
    '1700000382 123456 654321',
    ages.map((age, i) => `${1_700_000_100 - age} ${i} ${10 * i} 99 999`),
  );

  it('keeps to the finest whole steps, oldest first, inbound unless asked', async () => {
    expect(await read(log)).toMatchObject({
      slotSeconds: 300,
      bits: [5, 4, 3, 2].map((rate) => 2400 * rate),
      startEpochSeconds: 1_699_998_900,
    });
    expect((await read(log, { direction: 'out' })).bits).toEqual([50, 40, 30, 20].map((rate) => 2400 * rate));
  });

  it('names a bad line', async () => {
    expect(await refusal(log.replace(' 4 40', ' four 40'))).toMatch(/^line 6/);
  });
});

describe('rrdtool', () => {
  const values = [
    [1, 5],
    [2, null],
    [3, 7],
  ];
  const xml = (cells) =>
    `<?xml version="1.0"?><xport><meta><start>600</start><step>600</step><legend><entry>in</entry><entry>out</entry></legend></meta><data>${values
      .map(
        (row, i) =>
          `<row>${cells(
            row.map((value) => value ?? NaN),
            i,
          )}</row>`,
      )
      .join('')}</data></xport>`;

  it.each([
    xml(([a, b], i) => `<t>${600 * (i + 1)}</t><v0>${a}</v0><v1>${b}</v1>`),
    xml(([a, b]) => `<v>${a}</v><v>${b}</v>`),
    JSON.stringify({
      about: 'RRDtool graph JSON output',
      meta: { start: 600, step: 600, legend: ['in', 'out'] },
      data: values,
    }),
  ])('reads style %#, and asks which series and unit', async (file) => {
    expect(await refusal(file)).toMatch(/^column: .*1 "in", 2 "out"/);
    expect(await refusal(file, { column: 'out' })).toMatch(/^unit: /);
    expect(await read(file, { column: 'out', unit: 'b/s' })).toMatchObject({
      bits: [3000, 4200],
      gaps: [{ index: 1, slots: 1 }],
    });
    expect(await refusal(file.slice(0, -9), { column: 1, unit: 'b/s' })).toMatch('cut off');
  });
});

describe('iperf3', () => {
  const sum = (start, end, bytes, omitted = false) => ({ start, end, bytes, omitted });
  const report = (intervals, error) => JSON.stringify({ start: { connected: [] }, intervals, error });

  it('leaves out the warm-up and a stub at the end', async () => {
    const sums = [sum(0, 1, 9, true), sum(0, 1.0002, 10), sum(1.0002, 2.0001, 20), sum(2.0001, 3, 30), sum(3, 3.04, 1)];
    expect(await read(report(sums.map((each) => ({ sum: each }))))).toMatchObject({
      bits: [80, 160, 240],
      slotSeconds: 1,
    });
  });

  it('asks which way a two-way test is wanted, and passes on an error', async () => {
    const both = report([{ sum: sum(0, 1, 1), sum_bidir_reverse: sum(0, 1, 2) }]);
    expect(await refusal(both)).toMatch(/^series: /);
    expect((await read(both, { series: 'reverse' })).bits).toEqual([16]);
    expect(await refusal(report([], 'unable to connect'))).toMatch('unable to connect');
  });
});

describe('bombs', () => {
  it('refuses a gzip that unpacks out of all proportion', async () => {
    const member = gzipSync(Buffer.concat(Array(20).fill(pcapRecord({ wire: 2e5, data: Buffer.alloc(2e5) }))));
    expect(await refusal(Buffer.concat([gzipSync(pcapHeader()), ...Array(40).fill(member)]), { slot: 1 })).toMatch(
      '500 times its size',
    );
  });

  it('refuses a workbook that unpacks past the limit, or has a cell in a far corner', async () => {
    const header = Buffer.from(`504b0304${'00'.repeat(4)}08${'00'.repeat(21)}`, 'hex');
    const part = (content) => Buffer.concat([header, deflateRawSync(content)]);
    expect(await refusal(Buffer.concat(Array(30).fill(part(Buffer.alloc(8e6)))))).toMatch('200 MB');
    expect(await refusal(part('<sheetData><row r="1048576"><c r="XFD1048576"/>'))).toMatch('20,000,000 cells');
  });
});

it('a preview gives the guess with its questions, and then the outcome', async () => {
  const file = 'time,in,out\n0,1,2\n1,3,4\n';
  const asking = await importTasks.previewTrace(request(file), context);
  expect(asking.problems.map(({ path }) => path)).toEqual(['column']);
  expect(asking.reading).toMatchObject({
    found: { timeColumn: 'time' },
    choices: { column: [{ value: '2' }, { value: '3' }] },
  });
  const { outcome } = await importTasks.previewTrace(request(file, { column: 3, unit: 'kb' }), context);
  expect(outcome.facts).toContainEqual(['Mean rate', '3 kb/s']);
  expect(outcome.figure.series[0].points.map(({ y }) => y)).toEqual([2000, 4000]);
});
