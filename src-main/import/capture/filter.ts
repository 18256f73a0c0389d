import { InputError } from '../../../src-engine/input-error.ts';
import type { TraceOptions } from '../../../src-engine/scenario/trace-options.ts';
import { quoted } from '../notes.ts';
import { ipHeaderOf, type IpHeader } from './ip-header.ts';
import { NOT_IP, UNREADABLE } from './link-layer.ts';
import type { Packet } from './packet.ts';
import { prefixTest } from './prefix.ts';

export const FILTER_OPTIONS = ['interface', 'address', 'sender', 'receiver', 'protocol', 'port'] as const;

const PROTOCOLS = new Map(
  Object.entries({ icmp: 1, igmp: 2, tcp: 6, udp: 17, gre: 47, esp: 50, ah: 51, icmpv6: 58, ospf: 89, sctp: 132 }),
);
const PROTOCOLS_WITH_PORTS = [6, 17, 132];
const DATAGRAMS_REMEMBERED = 4096;

type HeaderTest = (header: IpHeader, packet: Packet) => boolean;

function protocolNumber(protocol: string | number): number {
  const text = String(protocol).trim().toLowerCase();
  const number = PROTOCOLS.get(text) ?? (/^\d+$/.test(text) ? Number(text) : Infinity);
  if (number <= 255) return number;
  throw new InputError(
    `${quoted(text)} is not known: give ${[...PROTOCOLS.keys()].join(', ')}, or a number up to 255`,
    'protocol',
  );
}

/** Keeps the packets that meet every filter that the user set. */
export class PacketFilter {
  /** Packets left out because they could not be tested. */
  unreadable = 0;
  private readonly interface?: string;
  private readonly tests: HeaderTest[] = [];
  /** Only a datagram's first fragment has ports: the others share its fate. */
  private readonly keptDatagrams = new Set<string>();

  constructor(options: TraceOptions) {
    this.interface = options.interface?.toString().trim();
    for (const option of ['address', 'sender', 'receiver'] as const) {
      const text = options[option];
      if (text === undefined) continue;
      const within = prefixTest(text, option);
      this.tests.push(
        ({ senderAt, addressBytes }, { data }) =>
          (option !== 'receiver' && within(data, senderAt, addressBytes)) ||
          (option !== 'sender' && within(data, senderAt + addressBytes, addressBytes)),
      );
    }
    if (options.protocol !== undefined) {
      const wanted = protocolNumber(options.protocol);
      this.tests.push(({ protocol }) => protocol === wanted);
    }
    const { port } = options;
    if (port !== undefined) this.tests.push((header, packet) => this.hasPort(port, header, packet));
  }

  keeps(packet: Packet): boolean {
    const { name, number } = packet.interface;
    if (this.interface !== undefined && this.interface !== name && this.interface !== String(number)) return false;
    if (!this.tests.length) return true;
    const header = ipHeaderOf(packet);
    if (header === UNREADABLE) this.unreadable++;
    return header !== UNREADABLE && header !== NOT_IP && this.tests.every((test) => test(header, packet));
  }

  private hasPort(
    port: number,
    { protocol, payloadAt, fragment, senderAt, addressBytes }: IpHeader,
    { data, end }: Packet,
  ): boolean {
    if (!PROTOCOLS_WITH_PORTS.includes(protocol)) return false;
    const datagram = fragment && `${fragment.id} ${data.toString('hex', senderAt, senderAt + 2 * addressBytes)}`;
    if (datagram && !fragment.first) return this.keptDatagrams.has(datagram);
    if (payloadAt + 4 > end) {
      this.unreadable++;
      return false;
    }
    const kept = data.readUInt16BE(payloadAt) === port || data.readUInt16BE(payloadAt + 2) === port;
    if (datagram) this.remember(datagram, kept);
    return kept;
  }

  private remember(datagram: string, kept: boolean): void {
    this.keptDatagrams.delete(datagram);
    if (kept) this.keptDatagrams.add(datagram);
    if (this.keptDatagrams.size <= DATAGRAMS_REMEMBERED) return;
    const [oldest] = this.keptDatagrams;
    this.keptDatagrams.delete(oldest);
  }
}
