import type { Link } from '../queue/link.ts';
import type { Track } from './track.ts';

/** The link, and the stretch of time before 0 in which it is watched. */
export interface Watch extends Link {
  windowSeconds: number;
  /** Overflow is sampled as each slot ends, rather than timed. */
  atSlotEnds: boolean;
  /** A queue within this of the buffer doesn't exceed it: with round numbers ties are common, and sums round either way. */
  slackBits: number;
}

interface Watched {
  /** The share of the window in which the unlimited queue exceeds the buffer. */
  overflow: number;
  /** What the finite buffer drops within the window. */
  lostBps: number;
}

/** The share of a straight line from `from` to `to` that lies above `level`. */
function shareAbove(from: number, to: number, level: number): number {
  if (from > level === to > level) return to > level ? 1 : 0;
  return (Math.max(from, to) - level) / Math.abs(to - from);
}

/** Feeds a path to an unlimited and a finite queue, both empty at its start. */
export function watchQueues({ events, length }: Track, watch: Watch): Watched {
  const { capacityBps, bufferBits, windowSeconds, atSlotEnds } = watch;
  const level = bufferBits + watch.slackBits;
  let now = events[0];
  let netBps = -capacityBps;
  let [unlimited, finite, secondsAbove, lostBits] = [0, 0, 0, 0];
  let until = -windowSeconds;
  let next = 0;
  for (;;) {
    const isEvent = next < 3 * length && events[next] < until;
    const time = isEvent ? events[next] : until;
    const rise = netBps * (time - now);
    if (until === 0) {
      const end = unlimited + rise;
      secondsAbove += (time - now) * shareAbove(atSlotEnds ? end : unlimited, end, level);
      if (finite + rise > level) lostBits += finite + rise - bufferBits;
    }
    unlimited = Math.max(0, unlimited + rise);
    finite = Math.min(bufferBits, Math.max(0, finite + rise));
    now = time;

    if (isEvent) {
      const packetBits = events[next + 2];
      netBps += events[next + 1];
      unlimited += packetBits;
      if (finite + packetBits <= level) finite += packetBits;
      else if (until === 0) lostBits += packetBits;
      next += 3;
    } else if (until < 0) until = 0;
    else return { overflow: secondsAbove / windowSeconds, lostBps: lostBits / windowSeconds };
  }
}

/** The bits that a path sends in the last t seconds, for each t of a rising list. */
export function recentBits({ events, length }: Track, seconds: number[]): number[] {
  const sent = seconds.slice();
  let total = 0;
  let bps = 0;
  let next = 0;
  let now = events[0];
  for (let k = seconds.length - 1; k >= -1; k--) {
    const until = k < 0 ? 0 : -seconds[k];
    for (; next < 3 * length && events[next] < until; next += 3) {
      total += bps * (events[next] - now) + events[next + 2];
      now = events[next];
      bps += events[next + 1];
    }
    total += bps * (until - now);
    now = until;
    if (k >= 0) sent[k] = total;
  }
  return sent.map((bits) => total - bits);
}
