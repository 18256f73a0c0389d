import { InputError } from '../../../src-engine/input-error.ts';
import { CaptureParser, LONGEST_RECORD_BYTES, viewOf, type CaptureInterface, type Packet } from './packet.ts';

export const SECTION_BLOCK = 0x0a0d0d0a;
const BYTE_ORDER_MAGIC = 0x1a2b3c4d;
const BLOCK = { interface: 1, obsoletePacket: 2, simplePacket: 3, statistics: 5, packet: 6 };
const OPTION = { name: 2, resolution: 9, offset: 14, droppedByInterface: 5, droppedBySystem: 7 };
const MOST_INTERFACES = 65_536;

interface Source extends CaptureInterface {
  ticksPerSecond: bigint;
  tickNs: number;
  offsetSeconds: number;
  /** The first packet's time. A double can't hold 64 bits of ticks, but it can hold the ticks since then. */
  first?: { high: number; low: number; seconds: number; nanoseconds: number };
}

/** The pcapng format (IETF draft-ietf-opsawg-pcapng): sections, each with its own byte order and interfaces. */
export class PcapngParser extends CaptureParser<Source> {
  private sectionStart = 0;
  private littleEndian = true;

  parse(data: Buffer, listener: (packet: Packet) => void): number {
    const view = viewOf(data);
    let at = 0;
    while (at + 12 <= data.length) {
      const type = view.getUint32(at, this.littleEndian);
      if (type === SECTION_BLOCK) {
        this.littleEndian = view.getUint32(at + 8, true) === BYTE_ORDER_MAGIC;
        this.sectionStart = this.interfaces.length;
      }
      const length = view.getUint32(at + 4, this.littleEndian);
      if (length < 12 || length > LONGEST_RECORD_BYTES) throw this.damage();
      const end = at + length - 4;
      if (end + 4 > data.length) break;
      if (view.getUint32(end, this.littleEndian) !== length) throw this.damage();
      if (type === BLOCK.packet || type === BLOCK.obsoletePacket) listener(this.packet(data, view, type, at + 8, end));
      else if (type === BLOCK.interface) this.addInterface(data.subarray(at + 8, end));
      else if (type === BLOCK.statistics) this.noteDrops(data.subarray(at + 8, end));
      else if (type === BLOCK.simplePacket)
        throw new InputError('The capture has packets with no times ("simple" blocks), so it gives no rates.');
      at += length;
    }
    return at;
  }

  private source(id: number): Source {
    const source = this.interfaces[this.sectionStart + id];
    if (!source) throw this.damage(`interface ${id} was never described`);
    return source;
  }

  private options(bytes: Buffer): Map<number, Buffer> {
    const options = new Map<number, Buffer>();
    const view = viewOf(bytes);
    for (let at = 0; at + 4 <= bytes.length;) {
      const length = view.getUint16(at + 2, this.littleEndian);
      options.set(view.getUint16(at, this.littleEndian), bytes.subarray(at + 4, at + 4 + length));
      at += 4 + 4 * Math.ceil(length / 4);
    }
    return options;
  }

  private int64(value?: Buffer): number {
    return value?.length === 8 ? Number(viewOf(value).getBigInt64(0, this.littleEndian)) : 0;
  }

  private addInterface(body: Buffer): void {
    if (body.length < 8 || this.interfaces.length >= MOST_INTERFACES) throw this.damage();
    const options = this.options(body.subarray(8));
    const resolution = options.get(OPTION.resolution)?.[0] ?? 6;
    const ticksPerSecond = (resolution & 0x80 ? 2n : 10n) ** BigInt(resolution & 0x7f);
    this.interfaces.push({
      number: this.interfaces.length,
      name: options.get(OPTION.name)?.toString('utf8', 0, 200).replaceAll('\0', '') ?? '',
      linkType: viewOf(body).getUint16(0, this.littleEndian),
      packets: 0,
      dropped: 0,
      ticksPerSecond,
      tickNs: 1e9 / Number(ticksPerSecond),
      offsetSeconds: this.int64(options.get(OPTION.offset)),
    });
  }

  private noteDrops(body: Buffer): void {
    if (body.length < 12) throw this.damage();
    const options = this.options(body.subarray(12));
    const dropped =
      this.int64(options.get(OPTION.droppedByInterface)) + this.int64(options.get(OPTION.droppedBySystem));
    this.source(viewOf(body).getUint32(0, this.littleEndian)).dropped = Math.max(0, dropped);
  }

  private packet(data: Buffer, view: DataView, type: number, at: number, blockEnd: number): Packet {
    const { littleEndian } = this;
    const start = at + 20;
    if (start > blockEnd) throw this.damage();
    const source = this.source(
      type === BLOCK.packet ? view.getUint32(at, littleEndian) : view.getUint16(at, littleEndian),
    );
    const high = view.getUint32(at + 4, littleEndian);
    const low = view.getUint32(at + 8, littleEndian);
    const end = start + view.getUint32(at + 12, littleEndian);
    const wireBytes = view.getUint32(at + 16, littleEndian);
    if (end > blockEnd || wireBytes > LONGEST_RECORD_BYTES) throw this.damage();
    if (!source.first) {
      const ticks = (BigInt(high) << 32n) + BigInt(low);
      const seconds = Number(ticks / source.ticksPerSecond) + source.offsetSeconds;
      source.first = { high, low, seconds, nanoseconds: Number(ticks % source.ticksPerSecond) * source.tickNs };
    }
    const { first } = source;
    const nanoseconds = Math.round(
      first.nanoseconds + ((high - first.high) * 2 ** 32 + (low - first.low)) * source.tickNs,
    );
    source.packets++;
    return { interface: source, seconds: first.seconds, nanoseconds, wireBytes, data, start, end };
  }
}
