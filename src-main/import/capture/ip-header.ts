import { ipOffset, NOT_IP, UNREADABLE } from './link-layer.ts';
import type { Packet } from './packet.ts';

const IPV6_OPTION_HEADERS = [0, 43, 60];
const IPV6_FRAGMENT_HEADER = 44;

/** Offsets are into the packet's `data`. */
export interface IpHeader {
  /** The receiver's address follows the sender's. */
  senderAt: number;
  addressBytes: number;
  protocol: number;
  payloadAt: number;
  fragment?: { id: number; first: boolean };
}

function ipv4Header({ data }: Packet, at: number): IpHeader {
  const flagsAndOffset = data.readUInt16BE(at + 6);
  const fragment =
    flagsAndOffset & 0x3fff ? { id: data.readUInt16BE(at + 4), first: !(flagsAndOffset & 0x1fff) } : undefined;
  return { senderAt: at + 12, addressBytes: 4, protocol: data[at + 9], payloadAt: at + 4 * (data[at] & 0xf), fragment };
}

function ipv6Header({ data, end }: Packet, at: number): IpHeader | typeof UNREADABLE {
  const header: IpHeader = { senderAt: at + 8, addressBytes: 16, protocol: data[at + 6], payloadAt: at + 40 };
  while (header.protocol === IPV6_FRAGMENT_HEADER || IPV6_OPTION_HEADERS.includes(header.protocol)) {
    const { payloadAt, protocol } = header;
    if (payloadAt + 8 > end) return UNREADABLE;
    header.protocol = data[payloadAt];
    header.payloadAt += protocol === IPV6_FRAGMENT_HEADER ? 8 : 8 * (data[payloadAt + 1] + 1);
    if (protocol !== IPV6_FRAGMENT_HEADER) continue;
    header.fragment = { id: data.readUInt32BE(payloadAt + 4), first: data.readUInt16BE(payloadAt + 2) < 8 };
    if (!header.fragment.first) break;
  }
  return header;
}

/** The packet's outermost IP header. */
export function ipHeaderOf(packet: Packet): IpHeader | typeof NOT_IP | typeof UNREADABLE {
  const at = ipOffset(packet);
  if (at === NOT_IP || at === UNREADABLE) return at;
  if (at + 20 > packet.end) return UNREADABLE;
  const version = packet.data[at] >> 4;
  if (version === 6) return at + 40 > packet.end ? UNREADABLE : ipv6Header(packet, at);
  return version === 4 ? ipv4Header(packet, at) : NOT_IP;
}
