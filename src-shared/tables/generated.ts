import { formatCount, formatRate, formatTime } from '../../src-engine/scenario/format.ts';
import type { Generated } from '../api/sources.ts';

/** "1,000 slots: 40 s of synthetic traffic at 2.25 Mb/s". */
export function describeGenerated({ packets, slots, slot, meanRate }: Generated): string {
  const rows = packets === null ? `${formatCount(slots)} slots` : `${formatCount(packets)} packets`;
  return `${rows}: ${formatTime(slots * slot)} of synthetic traffic at ${formatRate(meanRate)}`;
}
