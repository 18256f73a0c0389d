import { gzipSync } from 'node:zlib';
import { describe, expect, it } from 'vitest';
import { read, refusal } from './files.ts';
import { ethernet, ipv4, ipv6, pcap, pcapng } from './synthetic-captures.ts';

const MILLISECONDS = [0, 4, 10, 35];
const packets = (ticksInMs) => MILLISECONDS.map((ms, i) => ({ ticks: ms * ticksInMs, wire: 100 * (i + 1) }));
const BINNED = [2400, 2400, 0, 3200];

describe('pcap', () => {
  it.each([
    { bigEndian: false, nano: false },
    { bigEndian: true, nano: false },
    { bigEndian: false, nano: true },
    { bigEndian: true, nano: true },
  ])('counts lengths on the wire, with %o', async (style) => {
    const series = await read(pcap(packets(style.nano ? 1e6 : 1e3), style), { slot: '10 ms' });
    expect(series).toMatchObject({ bits: BINNED, packets: 4, startEpochSeconds: 1.7e9, warnings: '' });
    expect([...series.packetGapSeconds]).toEqual([0.004, 0.006, 0.025]);
  });

  it('keeps nanoseconds that a date in a double would lose', async () => {
    const close = Array.from({ length: 20 }, (_, i) => ({ ticks: 999_999_000 + 20 * i, wire: 1 }));
    expect((await read(pcap(close, { nano: true }), { slot: '0.1 µs' })).bits).toEqual([40, 40, 40, 40]);
  });

  it('starts at the earliest packet, wherever it is in the file', async () => {
    const series = await read(pcap(packets(1e3).reverse()), { slot: '10 ms' });
    expect(series.bits).toEqual(BINNED);
    expect(series.warnings).toMatch('3 packets came out of order');
  });

  it('reads packets across chunks, gzipped or not, and up to a cut', async () => {
    const file = pcap(
      Array.from({ length: 3000 }, (_, i) => ({ ticks: 300 * i, wire: 999, data: Buffer.alloc(999, i) })),
    );
    expect((await read(file, { slot: 1 })).bits).toEqual([3000 * 999 * 8]);
    expect((await read(gzipSync(file), { slot: 1 })).bits).toEqual([3000 * 999 * 8]);
    expect(await read(file.subarray(0, -5), { slot: 1 })).toMatchObject({
      packets: 2999,
      warnings: expect.stringMatching('cut off'),
    });
    expect((await read(gzipSync(file).subarray(0, -200), { slot: 1 })).warnings).toMatch('gzip file is cut off');
  });

  it('refuses damage, no packets, no slot, and a slot that makes the series huge', async () => {
    const file = pcap(packets(1e3));
    expect(await refusal(Buffer.concat([file, Buffer.alloc(40, 0xff)]), { slot: 1 })).toMatch('damaged after packet 4');
    expect(await refusal(pcap([]), { slot: 1 })).toMatch('empty');
    expect(await refusal(file)).toMatch(/^slot: .*4 packets in 35 ms.*Try 1 ms/);
    expect(await refusal(file, { slot: '0.1 ns' })).toMatch(/^slot: is too short.*20,000,000 slots/);
  });
});

describe('pcapng', () => {
  const interfaces = [
    { name: 'wan', resolution: 9 },
    { name: 'lan', resolution: 0x80 | 10, offset: 1.7e9, dropped: 7 },
  ];
  const blocks = [
    { source: 0, ticks: 1_700_000_000_000_000_001n, wire: 1 },
    { source: 0, ticks: 1_700_000_001_000_000_000n, wire: 2 },
    { source: 1, ticks: 1536, wire: 4 },
    { source: 1, ticks: 2560, wire: 8 },
  ];

  it.each([false, true])("puts each interface's own clock on one axis (big-endian: %s)", async (bigEndian) => {
    const series = await read(pcapng(interfaces, blocks, bigEndian), { slot: 1 });
    expect(series.bits).toEqual([24, 32, 64]);
    expect(series.warnings).toMatch(/2 interfaces[^]*dropped 7 packets/);
  });

  it('numbers interfaces through sections, and keeps one by name or number', async () => {
    const file = Buffer.concat([
      pcapng(interfaces, blocks),
      pcapng([{ name: 'dmz' }], [{ ticks: 1.7e15, wire: 16 }], true),
    ]);
    expect((await read(file, { slot: 1, interface: 'lan' })).bits).toEqual([32, 64]);
    expect((await read(file, { slot: 1, interface: 2 })).bits).toEqual([128]);
    expect(await refusal(file, { slot: 1, interface: 'x' })).toMatch(
      '0 "wan" (2 packets), 1 "lan" (2 packets), 2 "dmz"',
    );
  });
});

describe('filters', () => {
  // Lengths are powers of two, so a total names the packets kept.
  const frames = [
    ethernet(ipv4()),
    ethernet(
      ipv4({ from: [10, 0, 0, 2], to: [192, 0, 2, 7], protocol: 6, ports: [443, 9] }),
      [0x88a8, 1, 0x8100, 2, 0x0800],
    ),
    ethernet(ipv6([9, 443]), [0x86dd]),
    ethernet(Buffer.alloc(28), [0x0806]),
    ethernet(ipv4({ id: 5, fragment: 0x2000, ports: [53, 9] })),
    ethernet(ipv4({ id: 5, fragment: 185, ports: [443, 443] })),
    ethernet(ipv4({ to: [192, 0, 3, 7] }), [0x8847, 0, 0x0100]),
  ];
  const file = pcap(frames.map((data, i) => ({ data, wire: 2 ** i })));

  it.each([
    [{ protocol: 'TCP' }, [1, 2]],
    [{ protocol: 17 }, [0, 4, 5, 6]],
    [{ port: 443 }, [1, 2]],
    [{ port: 53 }, [4, 5]],
    [{ address: '10.0.0.2' }, [0, 1, 4, 5]],
    [{ sender: '10.0.0.2' }, [1]],
    [{ receiver: '192.0.2.0/23' }, [1, 6]],
    [{ receiver: '192.0.2.0/24' }, [1]],
    [{ receiver: '2001:db8:1::/48' }, [2]],
    [{ address: '0.0.0.0/0', port: 9, protocol: 'tcp' }, [1]],
  ])('%o keeps packets %o', async (filter, kept) => {
    expect((await read(file, { slot: 1, ...filter })).bits).toEqual([kept.reduce((sum, i) => sum + 8 * 2 ** i, 0)]);
  });

  it.each([
    [101, ''],
    [0, '02000000'],
    [113, `${'00'.repeat(14)}0800`],
    [276, `0800${'00'.repeat(18)}`],
    [9, 'ff030021'],
  ])('looks inside link type %i', async (linkType, header) => {
    const both = [ipv4(), ipv4({ protocol: 6 })].map((ip) => ({
      data: Buffer.concat([Buffer.from(header, 'hex'), ip]),
      wire: 60,
    }));
    expect((await read(pcap(both, { linkType }), { slot: 1, port: 5004, protocol: 'udp' })).packets).toBe(1);
  });

  it('says when a filter is wrong, or has nothing to test', async () => {
    expect(await refusal(file, { slot: 1, address: '10.0.0/8' })).toMatch(/^address: .*not an IP address/);
    expect(await refusal(file, { slot: 1, protocol: 'http' })).toMatch(/^protocol: .*tcp, udp/);
    expect(await refusal(pcap([{ wire: 60 }], { linkType: 127 }), { slot: 1, port: 1 })).toMatch(
      'no readable IP header',
    );
    expect(await refusal('1\n2\n', { slot: 1, unit: 'B', port: 80 })).toMatch(/^port: does not apply/);
  });
});
