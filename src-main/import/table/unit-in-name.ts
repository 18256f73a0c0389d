import { parseUnit, type Quantity } from '../../../src-engine/scenario/units.ts';
import { BYTE, BYTE_A_SECOND } from '../series/measurements.ts';
import { octetsAsBytes } from './numbers.ts';

export const SNMP_OCTETS = /(in|out)octets/i;
const PRTG_RAW = /\((volume|speed)\)\s*\(raw\)/i;
const PER_SECOND = /( ?\/ ?| per | pro )(s|sec|second|sekunde)\b|(?<=\b(bits?|bytes?)) (s|sec)$/i;

/** Names whose unit is for the user to state. */
const IN_DOUBT = [
  // Another period, or a scale: "bytes per minute", "bytes x1000", "cells (48 B)".
  /(\bper |\bpro |\/ ?)(\d+ ?)?(min|h\b|hour|day|ms)/i,
  /\*|\b[x×]? ?1 ?000|[[(][kmg][\])]|\b(thousands?|millions?)\b/i,
  /(^|[\s([])(\d+ ?[kmg]?|([kmg]i?|kilo|mega|giga)[ -])(b|bits?|bytes?)\b/i,
  // All in capitals or all in small letters, so b and B may have been changed.
  /\b[KMG]?B(PS|\/S)\b|\b[kmg]b\b(?!\/)/,
  // Zabbix's names for rates.
  /\bBits (received|sent)$/,
];
const RATE_WORD = /\b(i?rate|speed|throughput|bandwidth|bitrate)\b/i;

/** "rxBytes_total" as "rx Bytes total". */
export function spaced(name: string): string {
  return (
    name
      .slice(0, 200)
      // The module in IF-MIB::ifInOctets is not mebibytes.
      .replace(/-MIB::/i, ' ')
      .replace(/(?<=[a-z]{2})(?<![Kk]ilo|[Mm]ega|[Gg]iga)(?=[A-Z][a-z])/g, ' ')
      .replace(/[\s_.()[\],:-]+/g, ' ')
      .trim()
  );
}

/** The unit in "Size [Bit]", "rx_bytes" or "Bytes Received/sec". Undefined unless there is exactly one reading. */
export function unitInName(name: string): Quantity | undefined {
  const prtg = PRTG_RAW.exec(name)?.[1].toLowerCase();
  if (prtg) return prtg === 'speed' ? BYTE_A_SECOND : BYTE;
  if (IN_DOUBT.some((pattern) => pattern.test(name.slice(0, 200).replaceAll('_', ' ')))) return undefined;
  const text = spaced(octetsAsBytes(name));
  const perSecond = PER_SECOND.test(text);
  // A lone letter is a unit only in brackets or over a second: "Site B" is not bytes.
  const lettersAreUnits = /[[(]\s*\w\s*[\])]|_s$|\bb ?\/ ?s/i.test(name);
  const units = text
    .replace(PER_SECOND, '')
    .split(/[ /]/)
    .flatMap((word) => {
      if (SNMP_OCTETS.test(word)) return BYTE;
      return (word.length > 1 || lettersAreUnits ? parseUnit(word) : undefined) ?? [];
    });
  const traffic = units.filter(({ dimension }) => dimension !== 'time');
  const [unit, ...others] = traffic.length ? traffic : units;
  if (!unit || others.some(({ value, dimension }) => value !== unit.value || dimension !== unit.dimension))
    return undefined;
  if (unit.dimension !== 'size') return unit;
  if (perSecond) return { value: unit.value, dimension: 'rate' };
  // "Rate (Mbit)" means Mbit/s to some and Mbit a slot to others.
  return RATE_WORD.test(text) ? undefined : unit;
}
