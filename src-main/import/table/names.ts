import type { TraceKind } from '../../../src-engine/scenario/trace-options.ts';
import { parseUnit, type Quantity } from '../../../src-engine/scenario/units.ts';
import { BYTE, BYTE_A_SECOND } from '../series/measurements.ts';

const TIME =
  /\b(time|timestamp|datetime|date|clock|epoch|ts|t|interval start|seconds?|secs?|zeit|zeitstempel|datum|temps|heure|fecha|hora|tiempo|tijd)\b/;
const NOT_TRAFFIC =
  /%|\b(psnr|vqm|ssim|coverage|downtime|uptime|percent|id|itemid|ns|no|nr|index|ifindex|(src|dst|source|destination) ?port)\b|^(#|frames?|frame number|port|n|row|sample|slot)$/;
const OTHER_COUNT = /\b(packets|pkts|pps|errors|drops|discards)\b/;
const SERIES_LABEL =
  /\b(series|metric|interface|ifname|ifdescr|ifindex|host|hostname|device|instance|item|itemid|name|direction|link|sensor)\b/;
const SNMP_OCTETS = /if(hc)?(in|out)octets/i;
const COUNTER = /\b(counter|cumulative)\b|\bbytes total\b/;
const GAPS = /\b(inter ?arrivals?|iat|gaps?|delta)\b/;
const PACKET_LENGTH = /^(length|frame len|(packet|pkt) (length|len|size)( bytes?)?)$/;
const PRTG_RAW = /\((volume|speed)\)\s*\(raw\)/i;
const PER_SECOND = / (per|pro) (s|sec|second|sekunde)\b/i;
const RATE_WORD = /\b(rate|speed|throughput|bandwidth|bitrate)\b/;

/** "rxBytes_total" as "rx Bytes total". */
function spaced(name: string): string {
  return name
    .slice(0, 200)
    .replace(/([a-z]{2})([A-Z][a-z])/g, '$1 $2')
    .replace(/[\s_.()[\],:-]+/g, ' ')
    .trim();
}

const words = (name: string) => spaced(name).toLowerCase();

export const namesTime = (name: string) =>
  TIME.test(words(name)) && !GAPS.test(words(name)) && (unitInName(name)?.dimension ?? 'time') === 'time';
export const namesSeriesLabel = (name: string) => SERIES_LABEL.test(words(name));
export const namesPacketLength = (name: string) => PACKET_LENGTH.test(words(name));
export const namesPacketCount = (name: string) => OTHER_COUNT.test(words(name)) && !unitInName(name);
/** Whether a column of this name can be passed over without asking. */
export const namesNoTraffic = (name: string) =>
  NOT_TRAFFIC.test(words(name)) && (unitInName(name)?.dimension ?? 'time') === 'time';

/** The unit in "Size [Bit]", "rx_bytes" or "Inbound (Mbit/s)". Undefined unless there is exactly one reading. */
export function unitInName(name: string): Quantity | undefined {
  const prtg = PRTG_RAW.exec(name)?.[1].toLowerCase();
  if (prtg) return prtg === 'speed' ? BYTE_A_SECOND : BYTE;
  if (SNMP_OCTETS.test(name) && !/\/s|ps\b|per s/i.test(name)) return BYTE;
  // A scale or another period, as in "bytes x1000" or "bytes per minute", is for the user to state.
  const text = spaced(name)
    .replace(PER_SECOND, '/s')
    .replace(/ ?\/ ?/g, '/')
    .replace(/\b(bits?|bytes?) (s|sec)$/i, '$1/s');
  if (/\b(per|pro) (min|hour|day|ms)|\b[x×]? ?1 ?000|\b(thousands?|millions?|[kmg]|kilo|mega|giga)\b/i.test(text))
    return undefined;
  const units = text.split(' ').flatMap((word) => {
    // A lone letter is a unit only in brackets ("Site B" is not bytes), and "mb" may be either.
    const unclear = word.length === 1 ? !/[[(]\s*\w\s*[\])]|_s$/.test(name) : /^[kmg]b$/.test(word);
    return (unclear ? undefined : parseUnit(word.replace(/\/(frame|slot|interval|packet)$/i, ''))) ?? [];
  });
  const traffic = units.filter(({ dimension }) => dimension !== 'time');
  const [unit, ...others] = traffic.length ? traffic : units;
  if (!unit || others.some(({ value, dimension }) => value !== unit.value || dimension !== unit.dimension))
    return undefined;
  // "Rate (Mbit)" means Mbit/s to some and Mbit a slot to others.
  return unit.dimension === 'size' && RATE_WORD.test(words(name)) ? undefined : unit;
}

export function kindInName(name: string): TraceKind | undefined {
  const dimension = unitInName(name)?.dimension;
  if (dimension === 'rate') return undefined;
  if (SNMP_OCTETS.test(name) || COUNTER.test(words(name))) return 'counter';
  if (GAPS.test(words(name)) && dimension !== 'size' && words(name) !== 'delta') return 'gaps';
  return namesPacketLength(name) ? 'packets' : undefined;
}
