import { InputError } from '../../input-error.ts';
import { gaussianPaths, MAX_PATH_LENGTH } from '../../numerics/circulant.ts';
import { fftSize } from '../../numerics/fft.ts';
import { formatCount, formatTime } from '../../scenario/format.ts';
import type { Autocovariance } from '../correlation.ts';
import type { SlottedGenerator } from '../generator.ts';

const SHORTEST_PATH = 4096;
/** Callers draw in blocks, and one that ran off the path's end would have a whole new path laid out. */
const OVERRUN_SLOTS = 1024;
/** About a minute's work, which no time limit can interrupt. */
const MAX_SILENT_FRAMES = 2 ** 28;

/** From a standard Gaussian value to a slot's bits. A `linear` one lets a single path stand for the sum of many. */
export interface Transform {
  toBits(z: number): number;
  linear: boolean;
}

export function cutGaussian(meanBits: number, stdBits: number): Transform {
  return { toBits: (z) => Math.max(0, meanBits + stdBits * z), linear: meanBits > 7 * stdBits };
}

export function tooManyToStart(most: number): InputError {
  return new InputError(
    `at most ${formatCount(Math.floor(most))} of these sources can be simulated, as each is worked out in advance: ` +
      'use fewer, or a Gaussian rate whose mean is over seven deviations',
    'count',
  );
}

/** Lays out the whole horizon at once: long-range dependence has no finite state to carry forward. */
export function pathGenerator(
  correlation: Autocovariance,
  transform: Transform,
  slotSeconds: number,
): SlottedGenerator {
  const maxHorizonSeconds = MAX_PATH_LENGTH * slotSeconds;
  const { toBits, linear } = transform;
  let kept: { length: number; draw: ReturnType<typeof gaussianPaths> } | undefined;
  return {
    level: 'slotted',
    slotSeconds,
    maxHorizonSeconds,
    start(count, random, horizonSeconds, progress) {
      if (horizonSeconds > maxHorizonSeconds * (1 + 1e-9)) {
        throw new InputError(
          `An fgn or farima source lays out at most ${formatCount(MAX_PATH_LENGTH)} of its slots, ` +
            `here ${formatTime(maxHorizonSeconds)}: ask for less time, or give the source a longer slot.`,
        );
      }
      const wanted = Math.max(SHORTEST_PATH, Math.ceil(horizonSeconds / slotSeconds) + 2);
      const length = Math.min(MAX_PATH_LENGTH, fftSize(wanted), wanted + OVERRUN_SLOTS);
      const [paths, weight] = linear && count > 0 ? [1, count] : [count, 1];
      if (!progress && paths * length > MAX_SILENT_FRAMES) throw tooManyToStart(MAX_SILENT_FRAMES / length);
      if (kept?.length !== length) kept = { length, draw: gaussianPaths(correlation, length) };
      const { draw } = kept;
      const totals = new Float64Array(length);
      const empties = new Uint32Array(length);
      const shrink = 1 / Math.sqrt(weight);

      function layOut() {
        totals.fill(0);
        empties.fill(0);
        for (let source = 0; source < paths; source++) {
          progress?.(source / paths, 'Laying out each source');
          const path = draw(random);
          for (let slot = 0; slot < length; slot++) {
            const bits = toBits(shrink * path[slot]);
            totals[slot] += weight * bits;
            if (bits === 0) empties[slot]++;
          }
        }
      }

      let position = 0;
      return {
        fill(bits, emptyFrames) {
          for (let slot = 0; slot < bits.length; slot++) {
            if (position === 0) layOut();
            bits[slot] = totals[position];
            if (emptyFrames) emptyFrames[slot] += empties[position];
            if (++position === length) position = 0;
          }
        },
      };
    },
  };
}
