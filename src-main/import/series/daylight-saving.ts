import { IANAZone } from 'luxon';

const HOUR_SECONDS = 3600;

/** Between them, these change their clocks at the same wall-clock times as nearly every zone that changes. */
const ZONES = [
  'Europe/Berlin',
  'Europe/London',
  'Europe/Athens',
  'America/New_York',
  'Australia/Sydney',
  'Pacific/Auckland',
  'America/Santiago',
  'Asia/Jerusalem',
  'Africa/Cairo',
];

/** Whether some zone's clocks, showing `wallSeconds`, move by `jumpSeconds` within the next `stepSeconds`. */
function clocksChange(wallSeconds: number, stepSeconds: number, jumpSeconds: number): boolean {
  return ZONES.some((name) => {
    const offsetSeconds = (utcSeconds: number) => 60 * IANAZone.create(name).offset(1000 * utcSeconds);
    const before = offsetSeconds(wallSeconds - 24 * HOUR_SECONDS);
    const utc = wallSeconds - before;
    return offsetSeconds(utc) === before && offsetSeconds(utc + 1.5 * stepSeconds) - before === jumpSeconds;
  });
}

/** Asking the zones is slow, and a file with more hour-long jumps than this has gaps, not clock changes. */
const MOST_JUMPS_EXAMINED = 500;

/** Takes daylight-saving jumps out of wall-clock times, in place, and counts them. */
export function removeClockChanges(times: Float64Array, stepSeconds: number): number {
  if (stepSeconds > HOUR_SECONDS) return 0;
  let [changes, examined, shift] = [0, 0, 0];
  for (let i = 1; i < times.length; i++) {
    const previous = times[i - 1] + shift;
    const excess = times[i] - previous - stepSeconds;
    if (Math.abs(Math.abs(excess) - HOUR_SECONDS) < stepSeconds / 2 && examined++ < MOST_JUMPS_EXAMINED) {
      const jump = Math.sign(excess) * HOUR_SECONDS;
      if (clocksChange(previous, stepSeconds, jump)) {
        shift += jump;
        changes++;
      }
    }
    times[i] -= shift;
  }
  return changes;
}
