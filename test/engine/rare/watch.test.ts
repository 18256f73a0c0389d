import { expect, test } from 'vitest';
import { superpose, Track } from '../../../src-engine/simulation/rare/track.ts';
import { recentBits, watchQueues } from '../../../src-engine/simulation/rare/watch.ts';

const sampler = (logRatio, events) => (track) => {
  for (const event of events) track.push(...event);
  return logRatio;
};

// 3 b/s from −10 s to −2 s, and packets of 4 b at −3 s and −0.5 s.
const track = new Track();
const logRatio = superpose([
  sampler(1, [
    [-10, 3, 0],
    [-2, -3, 0],
  ]),
  sampler(2, [
    [-10, 0, 0],
    [-3, 0, 4],
    [-0.5, 0, 4],
  ]),
])(track);
const watch = { capacityBps: 2, bufferBits: 9, windowSeconds: 4, atSlotEnds: false, slackBits: 0 };

test('independent paths add their bits and their log ratios', () => {
  expect(logRatio).toBe(3);
  expect(recentBits(track, [1, 2.5, 10])).toEqual([4, 5.5, 32]);
});

test('a queue that can be followed on paper', () => {
  // Unlimited: 7 b, then 11 at −3 s, 12 at −2 s, 9 at −0.5 s, then 13. Finite: drops the first packet, and holds 5 + 4.
  expect(watchQueues(track, watch)).toEqual({ overflow: 3 / 4, lostBps: 4 / 4 });
});

test('a full buffer loses the fluid beyond the capacity, and packets whole', () => {
  // Full from −4 s to −2 s, then down to 3 b, where the last packet doesn't fit either.
  expect(watchQueues(track, { ...watch, bufferBits: 6 })).toEqual({ overflow: 1, lostBps: (2 + 4 + 4) / 4 });
});
