import { existsSync, readFileSync } from 'node:fs';

const STATUS = '/proc/self/status';

/** This process's own peak. On Linux `maxRSS` starts from the size of the parent that forked it. */
export function peakKilobytes(): number {
  if (!existsSync(STATUS)) return process.resourceUsage().maxRSS;
  return Number(/VmHWM:\s*(\d+)/.exec(readFileSync(STATUS, 'utf8'))?.[1]);
}
