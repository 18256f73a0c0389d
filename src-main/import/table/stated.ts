import type { Quantity } from '../../../src-engine/scenario/units.ts';
import { BYTE, type Measurements } from '../series/measurements.ts';
import type { Layout } from './layout.ts';
import { namesPacketLength, unitInName } from './names.ts';
import { FFPROBE_FLAGS, type Roles } from './roles.ts';

/** The unit that the header gives, or Cacti's label above it, or the program that is known to write such columns. */
export function statedUnit({ preamble }: Layout, { value, frameType }: Roles): Quantity | undefined {
  const label = preamble.find(([key = '']) => /^(vertical label|units?):?$/i.test(key.trim()))?.[1];
  const inBytes = namesPacketLength(value.name)
    ? !/size/i.test(value.name)
    : FFPROBE_FLAGS.test(frameType?.cells[0] ?? '');
  return unitInName(value.name) ?? unitInName(label ?? '') ?? (inBytes ? BYTE : undefined);
}

/** The unit and slot that a terse video trace's footer implies, where its figures match the frames above it. */
export function statedInFooter(comments: string[], frames: Float64Array): Pick<Measurements, 'unit' | 'slotSeconds'> {
  const figure = (key: string) => Number(new RegExp(`#\\s*${key}:\\s*(\\d+)`).exec(comments.join('\n'))?.[1]);
  if (figure('Elements') !== frames.length) return {};
  const inBytes = figure('FrameTotalByte') === frames.reduce((sum, size) => sum + size, 0);
  // "Time" is that of the last frame, in milliseconds.
  const slotSeconds = Number((figure('Time') / 1000 / (frames.length - 1)).toPrecision(4));
  return inBytes ? { unit: BYTE, slotSeconds: slotSeconds > 0 && slotSeconds < 1 ? slotSeconds : undefined } : {};
}
