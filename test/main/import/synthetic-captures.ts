// Writers of synthetic captures, from the formats' specifications.

/** Fields of [bytes, value], in one byte order. */
function pack(fields, bigEndian = false) {
  return Buffer.concat(
    fields.map(([bytes, value]) => {
      const field = Buffer.from(
        BigInt(value)
          .toString(16)
          .padStart(2 * bytes, '0'),
        'hex',
      );
      return bigEndian ? field : field.reverse();
    }),
  );
}

const words = (values, bigEndian) =>
  pack(
    values.map((value) => [4, value]),
    bigEndian,
  );
const shorts = (values, bigEndian) =>
  pack(
    values.map((value) => [2, value]),
    bigEndian,
  );
const padded = (bytes) => Buffer.concat([bytes, Buffer.alloc(-bytes.length & 3)]);

export function pcapHeader({ bigEndian = false, nano = false, linkType = 1 } = {}) {
  return Buffer.concat([
    words([nano ? 0xa1b23c4d : 0xa1b2c3d4], bigEndian),
    shorts([2, 4], bigEndian),
    words([0, 0, 65_535, linkType], bigEndian),
  ]);
}

export function pcapRecord({ seconds = 1_700_000_000, ticks = 0, wire, data = Buffer.alloc(14) }, bigEndian = false) {
  return Buffer.concat([words([seconds, ticks, data.length, wire], bigEndian), data]);
}

export function pcap(packets, style = {}) {
  return Buffer.concat([pcapHeader(style), ...packets.map((packet) => pcapRecord(packet, style.bigEndian))]);
}

/** One pcapng section. */
export function pcapng(interfaces, packets, bigEndian = false) {
  const block = (type, ...parts) => {
    const body = padded(Buffer.concat(parts));
    return Buffer.concat([words([type, body.length + 12], bigEndian), body, words([body.length + 12], bigEndian)]);
  };
  const option = (code, value) => Buffer.concat([shorts([code, value.length], bigEndian), padded(value)]);
  const int64 = (value) => pack([[8, value]], bigEndian);
  return Buffer.concat([
    block(0x0a0d0d0a, words([0x1a2b3c4d], bigEndian), shorts([1, 0], bigEndian), Buffer.alloc(8, 0xff)),
    ...interfaces.map(({ name = 'eth', resolution = 6, offset = 0 }) =>
      block(
        1,
        shorts([1, 0], bigEndian),
        words([0], bigEndian),
        option(2, Buffer.from(name)),
        option(9, Buffer.of(resolution)),
        option(14, int64(offset)),
      ),
    ),
    ...packets.map(({ source = 0, ticks, wire, data = Buffer.alloc(14) }) =>
      block(6, words([source, BigInt(ticks) >> 32n, BigInt(ticks) & 0xffffffffn, data.length, wire], bigEndian), data),
    ),
    ...interfaces.flatMap(({ dropped }, id) =>
      dropped ? [block(5, words([id, 0, 0], bigEndian), option(5, int64(dropped)))] : [],
    ),
  ]);
}

export function ipv4({
  from = [10, 0, 0, 1],
  to = [10, 0, 0, 2],
  protocol = 17,
  ports = [5004, 5006],
  id = 1,
  fragment = 0,
} = {}) {
  return Buffer.concat([
    shorts([0x4500, 28, id, fragment, 0x4000 + protocol, 0], true),
    Buffer.from([...from, ...to]),
    shorts([...ports, 8, 0], true),
  ]);
}

/** TCP from 2001:db8::1 to 2001:db8:1::2, behind a hop-by-hop header. */
export function ipv6(ports) {
  const addresses = [0x2001, 0xdb8, 0, 0, 0, 0, 0, 1, 0x2001, 0xdb8, 1, 0, 0, 0, 0, 2];
  return shorts([0x6000, 0, 12, 0x0040, ...addresses, 0x0600, 0, 0, 0, ...ports], true);
}

/** `types` is the EtherType, after any tags. */
export function ethernet(payload, types = [0x0800]) {
  return Buffer.concat([Buffer.alloc(12), shorts(types, true), payload]);
}
