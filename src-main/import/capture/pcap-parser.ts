import { CaptureParser, LONGEST_RECORD_BYTES, viewOf, type Packet } from './packet.ts';

const FILE_HEADER_BYTES = 24;

const VARIANTS = [
  { magic: 0xa1b2c3d4, tickNs: 1000, recordHeaderBytes: 16 },
  { magic: 0xa1b23c4d, tickNs: 1, recordHeaderBytes: 16 },
  // Written by some Linux builds and by routers such as the Fritz!Box.
  { magic: 0xa1b2cd34, tickNs: 1000, recordHeaderBytes: 24 },
];

export function pcapVariant(head: Buffer) {
  if (head.length < 4) return undefined;
  const variant = VARIANTS.find(({ magic }) => magic === head.readUInt32LE() || magic === head.readUInt32BE());
  return variant && { ...variant, littleEndian: variant.magic === head.readUInt32LE() };
}

/** libpcap's format: a file header, then for each packet its time, its two lengths and its first bytes. */
export class PcapParser extends CaptureParser {
  private variant: ReturnType<typeof pcapVariant>;

  parse(data: Buffer, listener: (packet: Packet) => void): number {
    this.variant ??= pcapVariant(data);
    if (!this.variant) return 0;
    const { tickNs, recordHeaderBytes, littleEndian } = this.variant;
    const view = viewOf(data);
    let at = 0;
    if (!this.interfaces.length) {
      if (data.length < FILE_HEADER_BYTES) return 0;
      this.interfaces.push({
        number: 0,
        name: '',
        linkType: view.getUint32(20, littleEndian) & 0xffff,
        packets: 0,
        dropped: 0,
      });
      at = FILE_HEADER_BYTES;
    }
    const packet: Packet = {
      interface: this.interfaces[0],
      seconds: 0,
      nanoseconds: 0,
      wireBytes: 0,
      data,
      start: 0,
      end: 0,
    };
    while (at + recordHeaderBytes <= data.length) {
      const capturedBytes = view.getUint32(at + 8, littleEndian);
      packet.seconds = view.getUint32(at, littleEndian);
      packet.nanoseconds = view.getUint32(at + 4, littleEndian) * tickNs;
      packet.wireBytes = view.getUint32(at + 12, littleEndian);
      if (Math.max(capturedBytes, packet.wireBytes) > LONGEST_RECORD_BYTES || (!packet.wireBytes && !packet.seconds)) {
        throw this.damage();
      }
      packet.start = at + recordHeaderBytes;
      packet.end = packet.start + capturedBytes;
      if (packet.end > data.length) break;
      packet.interface.packets++;
      listener(packet);
      at = packet.end;
    }
    return at;
  }
}
