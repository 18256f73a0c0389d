import fc from 'fast-check';
import { expect, it } from 'vitest';
import { InputError } from '../../../src-engine/input-error.ts';
import { importTasks } from '../../../src-main/import/tasks.ts';
import { context, lines, read, request } from './files.ts';
import { ethernet, ipv4, ipv6, pcap, pcapng } from './synthetic-captures.ts';

const rows = (write) => Array.from({ length: 12 }, (_, i) => write(i, 100 + ((37 * i) % 23)));
const packets = rows((i, wire) => ({
  source: i % 2,
  ticks: 1000 * i,
  wire,
  data: i % 3 ? ethernet(ipv4()) : ethernet(ipv6([9, 5004]), [0x86dd]),
}));

const SAMPLES = [
  ['pcap', pcap(packets), { slot: 100, port: 5004 }],
  ['pcapng', pcapng([{}, { resolution: 0x94, dropped: 1 }], packets), { slot: 100, address: '10.0.0.0/8' }],
  [
    'dated rates',
    lines(
      'Time,In (kb/s)',
      rows((i, value) => `3/${10 + i}/2024 1:00:00 PM,"${value}.5"`),
    ),
    {},
  ],
  [
    'a counter',
    lines(
      'time;ifInOctets',
      rows((i, value) => `${1.7e9 + 60 * i};${1000 * i + value}`),
    ),
    {},
  ],
  ['frames', lines(rows((i, value) => `${i}\t\t${'IPB'[i % 3]}\t\t${40 * i}\t\t${value}`)), { unit: 'B' }],
  ['listed packets', lines(rows((i, value) => `0.${10 + i} ${value}`)), { kind: 'packets', unit: 'B', slot: 100 }],
  ['gaps', lines(rows((_, value) => `0.${value}`)), { kind: 'gaps', unit: 'B', slot: 100 }],
  [
    'MRTG',
    lines(
      '1700000000 1 2',
      rows((i, value) => `${1.7e9 - 300 * i} ${value} 1 2 3`),
    ),
    {},
  ],
  ['ffprobe', lines(rows((i, value) => `packet|pts_time=${i}|size=${value}`)), {}],
  ['iperf3', JSON.stringify({ intervals: rows((i, bytes) => ({ sum: { start: i, end: i + 1, bytes } })) }), {}],
  [
    'rrdtool',
    `<xport><meta><start>0</start><step>9</step><legend><entry>bps</entry></legend></meta><data>${rows((i, value) => `<row><t>${9 * i}</t><v>${value}</v></row>`).join('')}</data></xport>`,
    {},
  ],
];

const TOKENS = [
  '',
  '\n',
  '\r',
  '"',
  ',',
  ';',
  '\t',
  ' ',
  '.',
  '-',
  ':',
  '#',
  '0',
  '9999999999',
  'e99',
  'e-300',
  'NaN',
  ' ms',
  '\0\0\0\0',
  '\xff\xff\xff\xff',
];
const insertion = fc.oneof(
  fc.constantFrom(...TOKENS).map((token) => Buffer.from(token, 'latin1')),
  fc.uint8Array({ maxLength: 4 }),
);
const edit = fc.record({
  at: fc.noBias(fc.nat(9999)),
  bytes: insertion,
  removed: fc.constantFrom('as many', 'as many', 0, 1, 7, 60),
});

function mutated(sample, edits) {
  return edits.reduce((file, { at, bytes, removed }) => {
    const start = Math.floor((at / 10_000) * file.length);
    return Buffer.concat([
      file.subarray(0, start),
      bytes,
      file.subarray(start + (removed === 'as many' ? bytes.length : removed)),
    ]);
  }, Buffer.from(sample));
}

it.each(SAMPLES)('mutated %s: a sound series or a refusal', async (_, sample, options) => {
  expect((await read(sample, options)).bits.length).toBeGreaterThan(0);
  const property = fc.asyncProperty(fc.array(edit, { minLength: 1, maxLength: 4 }), async (edits) => {
    const result = await importTasks.importTrace(request(mutated(sample, edits), options), context).catch((error) => {
      if (!(error instanceof InputError)) throw error;
      return error;
    });
    if (result instanceof InputError) {
      expect(result.message).not.toMatch(/undefined|Infinity/);
      return;
    }
    // A mutated time can make millions of slots, too many to copy into a plain array.
    const { bits, slotSeconds } = result.series;
    expect(bits.length).toBeGreaterThan(0);
    expect(bits.every((value) => value >= 0 && Number.isFinite(value * value))).toBe(true);
    expect(slotSeconds > 0 && Number.isFinite(slotSeconds)).toBe(true);
    expect(result.warnings.join()).not.toMatch(/NaN|undefined|Infinity/);
  });
  await fc.assert(property, { numRuns: 70 });
});
