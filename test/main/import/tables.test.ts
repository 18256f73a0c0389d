import { gzipSync } from 'node:zlib';
import { describe, expect, it } from 'vitest';
import writeWorkbook from 'write-excel-file/node';
import { decodeText } from '../../../src-main/import/decode.ts';
import { lines, read, refusal } from './files.ts';

const RATES = [1234.5, 987, 2_000_000.25, 0, 45.125];
const BITS = RATES.map((rate) => 60 * rate);
const iso = (i) => `2024-03-25 13:0${i}:00`;
const rows = (write) => RATES.map((rate, i) => write(rate, i));
const CLEAN = lines(
  'Time,Zürich (bit/s)',
  rows((rate, i) => `${iso(i)},${rate}`),
);
const local = (rate, locale) => rate.toLocaleString(locale);
const PLAIN = { slot: 1, unit: 'b' };

describe('a table as people save it gives the same series', () => {
  it.each(
    Object.entries({
      clean: CLEAN,
      gzipped: gzipSync(CLEAN),
      'a byte-order mark': `\ufeff${CLEAN}`,
      'UTF-16': Buffer.from(`\ufeff${CLEAN}`, 'utf16le'),
      'big-endian UTF-16 with no mark': Buffer.from(CLEAN, 'utf16le').swap16(),
      'Windows-1252': Buffer.from(CLEAN, 'latin1'),
      'Windows line ends': CLEAN.replaceAll('\n', '\r\n'),
      'old Mac line ends, and none at the end': CLEAN.trim().replaceAll('\n', '\r'),
      tabs: CLEAN.replaceAll(',', '\t'),
      spaces: CLEAN.replaceAll(',', '   '),
      'a title, empty rows and totals': `Uplink 7, March\nStep,60\n\n${CLEAN.replaceAll('\n', '\n,\n')}Total,2002266.875\nMade by a monitor\n`,
      'a repeated header': CLEAN.replace(iso(2), `Time,Zürich (bit/s)\n${iso(2)}`),
      'a row of units': CLEAN.replace(' (bit/s)', '\n,bit/s'),
      'a note of two lines': lines(
        'Time,Note,bit/s',
        rows((rate, i) => `${iso(i)},"a,\nb",${rate}`),
      ),
      'German, newest first': lines(
        'sep=;',
        'Zeit;Eingang [bit/s]',
        rows((rate, i) => `25.03.2024 13:0${i};${local(rate, 'de')}`).reverse(),
      ),
      French: lines(
        'Date;Débit (bit/s)',
        rows((rate, i) => `25 mars 2024 13:0${i};${local(rate, 'fr')}`),
      ),
      American: lines(
        'Time,bps',
        rows((rate, i) => `"3/25/24 1:0${i} PM","${local(rate, 'en')}"`),
      ),
      'a unit in each cell': lines(
        'Time,In',
        rows((rate, i) => `${iso(i)},${i === 2 ? '2000.00025 kb/s' : `${rate} b/s`}`),
      ),
      'a column of units': lines(
        'Timestamp,Average,Unit',
        rows((rate, i) => `${iso(i)},${rate / 8},Bytes/Second`),
      ),
      'date and time apart': lines(
        'Date,Time,bit/s',
        rows((rate, i) => `${iso(i).replace(' ', ',')},${rate}`),
      ),
      Cacti: lines(
        '"Title:","Uplink"',
        '"Vertical Label:","bits per second"',
        '""',
        '"Date","Inbound"',
        rows((rate, i) => `"${iso(i)}","${rate.toExponential(10)}"`),
      ),
      Zabbix: lines(
        'itemid,clock,value_bps,ns',
        rows((rate, i) => `4711,${1_711_371_600 + 60 * i},${rate},${i * 37}`),
      ),
      'PRTG, in bytes': lines(
        '"Date Time","Date Time(RAW)","In (Speed)","In (Speed)(RAW)","Coverage"',
        rows(
          (rate, i) =>
            `"3/25/2024 1:0${i}:00 PM - 1:0${i + 1}:00 PM","${(45_376 + (780 + i) / 1440).toFixed(10)}","1 Mbit/s","${rate / 8}","100 %"`,
        ),
      ),
    }),
  )('%s', async (_, content) => {
    const { bits, slotSeconds, startEpochSeconds } = await read(content);
    expect({ slotSeconds, startEpochSeconds }).toEqual({ slotSeconds: 60, startEpochSeconds: 1_711_371_600 });
    expect(bits).toEqual(BITS.map((value) => expect.closeTo(value, 6)));
  });

  it('a workbook', async () => {
    const data = [
      ['Time', 'bit/s'],
      ...rows((rate, i) => [{ value: new Date(`${iso(i)}Z`), format: 'yyyy-mm-dd hh:mm' }, rate]),
    ];
    const book = (...sheets) => writeWorkbook(sheets).toBuffer();
    expect((await read(await book({ sheet: 'Notes', data: [['Hello']] }, { sheet: 'Data', data }))).bits).toEqual(BITS);
    const two = await book({ sheet: 'In', data: data.slice(0, 4) }, { sheet: 'Out', data });
    expect(await refusal(two)).toMatch(/^sheet: .*In, Out/);
    expect((await read(two, { sheet: 'out' })).bits).toEqual(BITS);
  });
});

describe('numbers', () => {
  it.each([
    ['1,234\n987\n1,234,567', [1234, 987, 1_234_567]],
    ['1,234\n987\n0,5', [1.234, 987, 0.5]],
    ['1.234\n2.500', [1.234, 2.5]],
    ['size\n12,5\n13,25', [12.5, 13.25]],
    ["1 234\n987\n1'000", [1234, 987, 1000]],
    ['1\n2\n4\n3\n5\n15', [1, 2, 4, 3, 5]],
  ])('%j is %j', async (content, bits) => {
    expect((await read(content, PLAIN)).bits).toEqual(bits);
  });

  it('lets a cell far down the file settle the decimal mark', async () => {
    const { bits } = await read(`a;b\n${'x;1,500\n'.repeat(20_000)}x;2,5\n`, PLAIN);
    expect([bits[0], bits.at(-1)]).toEqual([1.5, 2.5]);
  });

  it('asks where no cell does', async () => {
    expect(await refusal('a;b\nx;1.500\nx;987\n', PLAIN)).toMatch(/^decimal: .*"1.500" on line 2/);
    expect((await read('a;b\nx;1.500\nx;987\n', { ...PLAIN, decimal: 'comma' })).bits).toEqual([1500, 987]);
  });
});

it.each([
  ['Bytes Received/sec', 16],
  ['bits_per_second', 2],
  ['rxKbps', 2000],
  ['In (kb/s)', 2000],
  ['Link 1 [B/s]', 16],
  ['Site B (MB)', 8e6],
  ['rxKiloBytes', 8000],
  ['KiB/frame', 8192],
  ['ifInOctets/s', 16],
])('a 1 under "%s" is %i bits in two seconds', async (name, bits) => {
  expect((await read(`${name}\n1\n`, { slot: 2 })).bits).toEqual([bits]);
});

it('does not take a comma between two columns for a decimal mark', async () => {
  const file = lines(
    'Uplink',
    'n,eth0',
    Array.from({ length: 12 }, (_, i) => `${i},${i % 2}50`),
    'End of report',
  );
  expect((await read(file, PLAIN)).bits.slice(0, 2)).toEqual([50, 150]);
});

describe('a fault names its line', () => {
  it.each([
    ['5\noops\n6\n', 'line 2: "oops" is not a number'],
    ['5\n\n6\nno reply today\n7\n', 'line 4'],
    ['5\n6\n7x\n', 'line 3'],
    ['5\n-6\n', 'line 2: "-6" is negative'],
    ['5\n0x10\n', 'line 2'],
    ['5\n1e400\n', 'line 2'],
    ['5 kb\n6\n', 'line 2: "6" has no unit'],
    ['a;b\nx;1.5\nx;2,5\n', 'line 3'],
    [`${'5\r\n'.repeat(50_000)}five\r\n`, 'line 50001'],
    [CLEAN.replace('1234.5', '12x'), 'line 2'],
    [CLEAN.replace('987', '1,987'), 'line 3: has 3 cells'],
    [CLEAN.replace('987', '"987'), 'line 3: a quotation mark'],
    [CLEAN.replace(iso(2), '2024-02-30 13:02:00'), 'line 4'],
    ['note,bits\n"a\nb",1\nc,2\nd,?!\n', 'line 5'],
  ])('%#', async (content, message) => {
    expect(await refusal(content, PLAIN)).toMatch(message);
  });
});

it('says when a bad first value may have passed for a header', async () => {
  expect((await read('about 500\n6\n', PLAIN)).warnings).toMatch('Line 1');
});

describe('what the file does not say is asked', () => {
  it('the unit and the slot, at once', async () => {
    expect(await refusal('5\n7\n')).toMatch(/^unit: .*\nslot: /);
  });

  it.each([
    'Site B',
    'rate (Mbit)',
    'bytes per minute',
    'bytes x1000',
    'mb',
    'bits or bytes',
    'Bytes/min',
    'cells (48 B)',
    'IN (MBPS)',
    'eth0: Bits received',
    'K bytes',
  ])('the unit of "%s"', async (name) => {
    expect(await refusal(`${name}\n5\n7\n`, { slot: 1 })).toMatch(/^unit: /);
  });

  it('the column', async () => {
    const file = 'time,in (B),out (B),packets\n0,1,2,9\n1,3,4,7\n';
    expect(await refusal(file)).toMatch(/^column: .*2 "in \(B\)", 3 "out \(B\)"/);
    expect((await read(file, { column: 'OUT (b)' })).bits).toEqual([16, 32]);
    expect((await read(file, { column: '2' })).bits).toEqual([8, 24]);
    expect(await refusal(file, { column: 9 })).toMatch(/^column: "9" is not/);
  });

  it('the series, however far down the second one starts', async () => {
    const file = lines(
      'Series;Time;bps',
      ['up', 'down'].flatMap((name, n) => Array.from({ length: 5000 }, (_, i) => `${name};${i};${n + 1}`)),
    );
    expect(await refusal(file)).toMatch(/^series: .*up, down/);
    expect((await read(file, { series: 'down' })).bits).toEqual(Array(5000).fill(2));
  });
});

it('refuses what is empty, foreign or past a limit', async () => {
  expect(await refusal(' \n')).toMatch('empty');
  expect(await refusal('time,bytes\n')).toMatch('no data');
  expect(await refusal('{"a": [1, 2]}')).toMatch('no format');
  expect(await refusal(Buffer.from(Array.from({ length: 256 }, (_, i) => i)))).toMatch('no format');
  expect(await refusal(`1\n2\n${'3'.repeat(2e6)}`, PLAIN)).toMatch('million characters');
});

it('decodes text in any common encoding', () => {
  const text = '{"name": "Zürich, 50 µs"}';
  for (const bytes of [Buffer.from(`\ufeff${text}`), Buffer.from(text, 'utf16le'), Buffer.from(text, 'latin1')]) {
    expect(decodeText(bytes).text).toBe(text);
  }
  expect(decodeText(Uint8Array.of(0x80))).toEqual({ text: '€', guessed: true });
});
