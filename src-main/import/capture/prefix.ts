import { isIP } from 'node:net';
import { InputError } from '../../../src-engine/input-error.ts';
import { quoted } from '../notes.ts';

/** Whether the address of `length` bytes at `data[at]` is in the prefix. */
type PrefixTest = (data: Buffer, at: number, length: number) => boolean;

function ipv6Bytes(address: string): number[] {
  // The URL parser rewrites every spelling, with an IPv4 tail or without, as groups of hex.
  const [head, tail = []] = new URL(`http://[${address}]`).hostname
    .slice(1, -1)
    .split('::')
    .map((half) => (half ? half.split(':') : []));
  const groups = [...head, ...Array<string>(8 - head.length - tail.length).fill('0'), ...tail];
  return groups.flatMap((group) => [parseInt(group, 16) >> 8, parseInt(group, 16) & 0xff]);
}

/** `text` is an address, or a prefix such as 10.0.0.0/8; `option` is where it was given. */
export function prefixTest(text: string, option: string): PrefixTest {
  const [, address = '', bitsText] = /^([^/%]*)(?:\/(\d+))?$/.exec(text.trim()) ?? [];
  const version = isIP(address);
  const bytes = version === 6 ? ipv6Bytes(address) : address.split('.').map(Number);
  const bits = Number(bitsText ?? 8 * bytes.length);
  if (!version || bits > 8 * bytes.length) {
    throw new InputError(
      `${quoted(text)} is not an IP address or prefix: give one such as 192.0.2.7, 10.0.0.0/8 or 2001:db8::/32`,
      option,
    );
  }
  const masks = bytes.map((_, i) => 0xff & (0xff00 >> Math.min(8, Math.max(0, bits - 8 * i))));
  return (data, at, length) =>
    length === bytes.length && masks.every((mask, i) => ((data[at + i] ^ bytes[i]) & mask) === 0);
}
