import type { Packet } from './packet.ts';

export const NOT_IP = -1;
/** The link type is one that Headroom can't look into, or too little of the packet was captured. */
export const UNREADABLE = -2;

const IP_TYPES = [0x0800, 0x86dd];
const VLAN_TYPES = [0x8100, 0x88a8, 0x9100];
const MPLS_TYPES = [0x8847, 0x8848];
const PPPOE_TYPE = 0x8864;
const PPP_IP_PROTOCOLS = [0x21, 0x57];

function afterPpp({ data, end }: Packet, at: number): number {
  if (at + 2 > end) return UNREADABLE;
  return PPP_IP_PROTOCOLS.includes(data.readUInt16BE(at)) ? at + 2 : NOT_IP;
}

function afterEtherType(packet: Packet, typeAt: number, payloadAt: number): number {
  const { data, end } = packet;
  for (; payloadAt <= end; typeAt = payloadAt + 2, payloadAt += 4) {
    const type = data.readUInt16BE(typeAt);
    if (IP_TYPES.includes(type)) return payloadAt;
    if (type === PPPOE_TYPE) return afterPpp(packet, payloadAt + 6);
    if (MPLS_TYPES.includes(type)) {
      while (payloadAt + 4 <= end && !(data[payloadAt + 2] & 1)) payloadAt += 4;
      return payloadAt + 4;
    }
    if (!VLAN_TYPES.includes(type)) return NOT_IP;
  }
  return UNREADABLE;
}

/** Where the IP header would start. Link types are numbered as at tcpdump.org/linktypes.html. */
export function ipOffset(packet: Packet): number {
  const { data, start } = packet;
  switch (packet.interface.linkType) {
    case 1: // Ethernet
      return afterEtherType(packet, start + 12, start + 14);
    case 113: // Linux "any"
      return afterEtherType(packet, start + 14, start + 16);
    case 276: // Linux "any", version 2
      return afterEtherType(packet, start, start + 20);
    case 104: // Cisco HDLC
      return afterEtherType(packet, start + 2, start + 4);
    case 9: // PPP
    case 50:
      return afterPpp(packet, data[start] === 0xff ? start + 2 : start);
    case 0: // BSD loopback
    case 108:
      return start + 4;
    case 12: // Bare IP
    case 14:
    case 101:
    case 228:
    case 229:
      return start;
    default:
      return UNREADABLE;
  }
}
