import type { TraceKind } from '../../../src-engine/scenario/trace-options.ts';
import { SNMP_OCTETS, spaced, unitInName } from './unit-in-name.ts';

const TIME =
  /\b(time|timestamp|datetime|date|clock|epoch|ts|t|interval start|seconds?|secs?|zeit|zeitstempel|datum|temps|heure|fecha|hora|tiempo|tijd)\b/;
const NOT_TRAFFIC =
  /%|\b(psnr|vqm|ssim|coverage|downtime|uptime|percent|id|itemid|ns|no|nr|index|ifindex|(src|dst|source|destination) ?port)\b|^(#|frames?|frame number|port|n|row|sample|slot)$/;
const OTHER_COUNT = /\b(packets|pkts|pps|errors|drops|discards)\b/;
const SERIES_LABEL =
  /\b(series|metric|interface|ifname|ifdescr|ifindex|host|hostname|device|instance|item|itemid|name|direction|link|sensor)\b/;
const COUNTER = /\b(counter|cumulative)\b|\bbytes total\b|\bif (hc ?)?(in|out) octets\b/;
const GAPS = /\b(inter ?arrivals?|iat|gaps?|delta)\b/;
const PACKET_LENGTH = /^(length|frame len|(packet|pkt) (length|len|size)( bytes?)?)$/;

const words = (name: string) => spaced(name).toLowerCase();

export const namesTime = (name: string) =>
  TIME.test(words(name)) && !GAPS.test(words(name)) && (unitInName(name)?.dimension ?? 'time') === 'time';
export const namesSeriesLabel = (name: string) => SERIES_LABEL.test(words(name));
export const namesPacketLength = (name: string) => PACKET_LENGTH.test(words(name));
export const namesPacketCount = (name: string) => OTHER_COUNT.test(words(name)) && !unitInName(name);
/** Whether a column of this name can be passed over without asking. */
export const namesNoTraffic = (name: string) =>
  NOT_TRAFFIC.test(words(name)) && (unitInName(name)?.dimension ?? 'time') === 'time';

export function kindInName(name: string): TraceKind | undefined {
  const dimension = unitInName(name)?.dimension;
  if (dimension === 'rate') return undefined;
  if (SNMP_OCTETS.test(name) || COUNTER.test(words(name))) return 'counter';
  if (GAPS.test(words(name)) && dimension !== 'size' && words(name) !== 'delta') return 'gaps';
  return namesPacketLength(name) ? 'packets' : undefined;
}
