import type { Quantity } from '../../../src-engine/scenario/units.ts';
import { BYTE, type Measurements } from '../series/measurements.ts';
import type { Layout } from './layout.ts';
import { namesPacketLength } from './names.ts';
import type { Roles } from './roles.ts';
import { unitInName } from './unit-in-name.ts';
import { FFPROBE_FLAGS } from './video.ts';

/** The unit that the header gives, or Cacti's label above it, or the program that is known to write such columns. */
export function statedUnit({ preamble }: Layout, { value, frames }: Roles): Quantity | undefined {
  const label = unitInName(preamble.find(([key = '']) => /^vertical label:?$/i.test(key.trim()))?.[1] ?? '');
  const inBytes = namesPacketLength(value.name)
    ? !/size/i.test(value.name)
    : FFPROBE_FLAGS.test(frames?.cells[0] ?? '');
  // Cacti's figures are rates, so a bare "bytes" leaves the unit in doubt.
  return unitInName(value.name) ?? (label?.dimension === 'rate' ? label : undefined) ?? (inBytes ? BYTE : undefined);
}

/** The unit and slot that a terse video trace's footer implies, where its figures match the frames above it. */
export function statedInFooter(comments: string[], sizes: Float64Array): Pick<Measurements, 'unit' | 'slotSeconds'> {
  const figure = (key: string) => Number(new RegExp(`#\\s*${key}:\\s*(\\d+)`).exec(comments.join('\n'))?.[1]);
  if (figure('Elements') !== sizes.length) return {};
  const inBytes = figure('FrameTotalByte') === sizes.reduce((sum, size) => sum + size, 0);
  // "Time" is that of the last frame, in milliseconds.
  const slotSeconds = Number((figure('Time') / 1000 / (sizes.length - 1)).toPrecision(4));
  return inBytes ? { unit: BYTE, slotSeconds: slotSeconds > 0 && slotSeconds < 1 ? slotSeconds : undefined } : {};
}
