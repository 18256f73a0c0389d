const NANOSECOND_MAGIC = 0xa1b23c4d;
const ETHERNET = 1;
const RECORD_BYTES = 16;
const ETHERNET_BYTES = 14;
const IPV4_BYTES = 20;
const DISCARD_PORT = 9;
const FIRST_PORT = 49_152;

/** Ethernet, IPv4 and UDP: all that is stored of a packet, and so the least it can be. */
export const HEADER_BYTES = ETHERNET_BYTES + IPV4_BYTES + 8;
export const MAX_PACKET_BYTES = ETHERNET_BYTES + 0xffff;
export const MAX_CAPTURE_SECONDS = 2 ** 31;

export function pcapHeader(): Buffer {
  const header = Buffer.alloc(24);
  header.writeUInt32LE(NANOSECOND_MAGIC, 0);
  header.writeUInt16LE(2, 4);
  header.writeUInt16LE(4, 6);
  header.writeUInt32LE(HEADER_BYTES, 16);
  header.writeUInt32LE(ETHERNET, 20);
  return header;
}

function ipv4Header(bytes: number, host: number): Buffer {
  const [timeToLive, udp] = [64, 17];
  // From and to RFC 5737's addresses for documentation.
  const header = Buffer.from([0x45, 0, 0, 0, 0, 0, 0x40, 0, timeToLive, udp, 0, 0, 192, 0, 2, host, 198, 51, 100, 1]);
  header.writeUInt16BE(bytes, 2);
  let total = 0;
  for (let at = 0; at < IPV4_BYTES; at += 2) total += header.readUInt16BE(at);
  header.writeUInt16BE(0xffff - (total % 0xffff), 10);
  return header;
}

/** The records of one class, whose packets are all of one size. Each call overwrites the last one's result. */
export function pcapRecords(packetBytes: number, classIndex: number): (seconds: number) => Buffer {
  const host = classIndex + 1;
  const ethernet = Buffer.from([2, 0, 0, 0, 1, 0, 2, 0, 0, 0, 0, host, 0x08, 0]);
  const udp = Buffer.alloc(8);
  udp.writeUInt16BE(FIRST_PORT + classIndex, 0);
  udp.writeUInt16BE(DISCARD_PORT, 2);
  udp.writeUInt16BE(packetBytes - ETHERNET_BYTES - IPV4_BYTES, 4);
  const record = Buffer.concat([
    Buffer.alloc(RECORD_BYTES),
    ethernet,
    ipv4Header(packetBytes - ETHERNET_BYTES, host),
    udp,
  ]);
  record.writeUInt32LE(HEADER_BYTES, 8);
  record.writeUInt32LE(packetBytes, 12);
  return (seconds) => {
    const whole = Math.floor(seconds);
    record.writeUInt32LE(whole, 0);
    record.writeUInt32LE(Math.min(999_999_999, Math.round((seconds - whole) * 1e9)), 4);
    return record;
  };
}
