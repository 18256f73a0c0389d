import { describe, expect, it } from 'vitest';
import writeWorkbook from 'write-excel-file/node';
import { lines, read, refusal } from './files.ts';

describe('a counter', () => {
  const AMOUNTS = Array.from({ length: 30 }, (_, i) => 5e7 + 1e6 * ((7 * i) % 11));
  const BITS = AMOUNTS.map((bytes) => 8 * bytes);
  const readings = (start, width) =>
    [0, ...AMOUNTS].map((bytes) => (start = BigInt.asUintN(width, start + BigInt(bytes))));
  const polls = (values) => values.map((value, i) => `${1.7e9 + 300 * i},${value}`);

  it.each([32, 64])('of %i bits wraps without losing a byte', async (width) => {
    const series = await read(lines('time,ifHCInOctets', polls(readings(-600_000_001n, width))));
    expect(series).toMatchObject({ bits: BITS, slotSeconds: 300, warnings: expect.stringMatching('wrapped 1 time') });
  });

  it.each([1n, 3_000_000_000n, 2n ** 63n])(
    'that restarts from above %i loses one slot, and gains no burst',
    async (start) => {
      const values = readings(start, 64).map((value, i, all) => (i > 10 ? value - all[11] + 500n : value));
      const series = await read(lines('time,ifInOctets', polls(values)));
      expect(series).toMatchObject({
        bits: BITS.toSpliced(10, 1),
        gaps: [{ index: 10, slots: 1 }],
        warnings: expect.stringMatching('restart'),
      });
    },
  );

  it('spreads a missed poll, and leaves out a long silence', async () => {
    const series = await read(lines('time,ifInOctets', polls(readings(0n, 32)).toSpliced(15, 9).toSpliced(3, 1)));
    expect(series.bits.slice(2, 4)).toEqual(Array(2).fill((BITS[2] + BITS[3]) / 2));
    expect(series.gaps).toEqual([{ index: 14, slots: 10 }]);
  });

  it('scales a late poll to the slot', async () => {
    const seconds = [0, 100, 200, 320, 400, 500, 600, 700, 800, 900];
    expect(
      (
        await read(
          lines(
            'time,counter (bits)',
            seconds.map((time) => `${time},${3 * time}`),
          ),
        )
      ).bits,
    ).toEqual(Array(9).fill(300));
  });

  it('is never summed as amounts in silence', async () => {
    const file = lines('time,bytes', polls(readings(0n, 32)));
    expect(await refusal(file)).toMatch(/^kind: .*counter/);
    expect((await read(file, { kind: 'counter' })).bits).toEqual(BITS);
    expect(await refusal(lines('time,ifInOctets', polls(AMOUNTS)))).toMatch(/^kind: .*often fall/);
  });
});

describe('packets', () => {
  it("come from Wireshark's list", async () => {
    const rows = [
      [0, 60],
      [0.3, 1500],
      [0.3, 40],
      [0.55, 100],
    ].map(([time, bytes], i) => `"${i + 1}","${time}","10.0.0.${i}","TCP","${bytes}","80 > 9, [ACK]"`);
    const series = await read(lines('"No.","Time","Source","Protocol","Length","Info"', rows), { slot: 0.1 });
    expect(series).toMatchObject({ bits: [480, 0, 0, 12_320, 0, 800], packets: 4 });
  });

  it('come from bare times and sizes', async () => {
    const file = '1700000000.100000 10\n1700000000.199999 20\n1700000000.200000 40\n';
    expect((await read(file, { kind: 'packets', unit: 'b', slot: 0.1 })).bits).toEqual([30, 40]);
  });

  it("keep the milliseconds of a spreadsheet's dates", async () => {
    const ms = Array.from({ length: 200 }, (_, i) => 2 * i);
    const days = ms.map((time) => `${(45_376.5 + time / 864e5).toFixed(10)},100`);
    expect((await read(lines('Date,Length', days), { slot: '2 ms' })).bits).toEqual(Array(200).fill(800));

    const dated = ms.map((time) => [{ value: new Date(1_711_370_000_000 + time), format: 'yyyy-mm-dd hh:mm' }, 100]);
    const series = await read(await writeWorkbook([['Time', 'Length'], ...dated]).toBuffer(), { slot: '2 ms' });
    expect(Math.max(...series.bits)).toBeLessThanOrEqual(2 * 800);
    expect(series.warnings).toMatch('within 1 ms');
  });

  it('come from gaps, given their size', async () => {
    expect((await read('0.5\n0.25\n0.75\n1.5\n', { kind: 'gaps', unit: '10 B', slot: 1 })).bits).toEqual([160, 80, 80]);
    expect((await read('gap (ms)\n500\n250\n750\n1500\n', { unit: '10 B', slot: 1 })).bits).toEqual([160, 80, 80]);
    expect(await refusal('0.5\n0.25\n', { kind: 'gaps', slot: 1 })).toMatch(/^unit: .*one packet/);
  });
});

it('a unit must fit the kind, and one that overrules the file is noted', async () => {
  expect(await refusal('5\n7\n', { kind: 'rates', unit: 'B', slot: 1 })).toMatch(/^unit: is a size/);
  expect(await read('bytes\n5\n7\n', { unit: 'b', slot: 1 })).toMatchObject({
    bits: [5, 7],
    warnings: expect.stringMatching('its unit as B'),
  });
});

describe('video frames stay in the order sent', () => {
  const FRAMES = [
    ['I', 0, 900],
    ['P', 3, 500],
    ['B', 1, 120],
    ['B', 2, 130],
    ['P', 6, 480],
    ['B', 4, 110],
    ['B', 5, 140],
  ];
  const frames = (write) =>
    FRAMES.map(([type, shown, bytes], sent) =>
      write({ type, shown, bytes, sent, seconds: (0.04 * shown).toFixed(6), flags: sent ? '__' : 'K_' }),
    );
  const fields = (frame) =>
    Object.entries({
      codec_type: 'video',
      stream_index: 0,
      pts_time: frame.seconds,
      size: frame.bytes,
      flags: frame.flags,
    });
  const pairs = (frame) => fields(frame).map((pair) => pair.join('='));

  it.each([
    [
      'verbose, with a header',
      lines(
        '# Frame   Time [ms]   Type   Size [Bit]   PSNR-Y [dB]',
        frames((f) => `${f.shown}\t${40 * f.shown}\t${f.type}\t${8 * f.bytes}\t5${f.sent}.117`),
      ),
      {},
    ],
    [
      'verbose, with double tabs',
      lines(frames((f) => `${f.sent + 1}\t\t${f.type}\t\t${40 * f.shown}\t\t${f.bytes}`)),
      { unit: 'B' },
    ],
    [
      'a table with no types',
      lines(
        'frame,time (s),bytes',
        frames((f) => `${f.sent},${f.seconds},${f.bytes}`),
      ),
      {},
    ],
    [
      'terse, with a footer',
      lines(
        frames((f) => f.bytes),
        '#-----',
        '#Elements:\t\t7',
        '#Time:\t\t240',
        '#FrameTotalByte:\t2380',
      ),
      {},
    ],
    ["ffprobe's default", lines(frames((f) => lines('[PACKET]', pairs(f), '[/PACKET]'))), {}],
    ["ffprobe's default, padded", lines(frames((f) => lines('[PACKET] ', pairs(f), '[/PACKET] '))), {}],
    [
      "ffprobe's compact, with sound",
      lines(
        frames((f) => `packet|${pairs(f).join('|')}`),
        'packet|codec_type=audio|stream_index=1|size=7',
      ),
      {},
    ],
    ["ffprobe's JSON", JSON.stringify({ packets: frames((f) => Object.fromEntries(fields(f))) }), {}],
    [
      "ffprobe's CSV",
      lines(frames((f) => `packet,video,0,${f.shown},${f.seconds},N/A,N/A,1,0.040000,${f.bytes},48,${f.flags}`)),
      {},
    ],
    ["ffprobe's chosen entries", lines(frames((f) => `${f.seconds},${f.bytes},${f.flags}`)), {}],
  ])('%s', async (_, content, options) => {
    expect(await read(content, options)).toMatchObject({ bits: frames((f) => 8 * f.bytes), slotSeconds: 0.04 });
  });
});
