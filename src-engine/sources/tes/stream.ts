import type { Random } from '../../numerics/random.ts';
import { AliasTable } from '../../numerics/sampling.ts';
import type { ModularForm } from '../forms.ts';
import type { SlotStream } from '../generator.ts';

export function modularStream(form: ModularForm, count: number, random: Random): SlotStream {
  const { innovation, bitsAt, alternating, levels } = form;
  const pieces = new AliasTable(innovation.map(({ weight }) => weight));
  const circle = levels ?? 1;
  const positions = Float64Array.from({ length: count }, () => (levels ? random.below(levels) : random.uniform()));
  // Each TES− source starts on an odd or an even slot at random, which makes it stationary.
  const reflected = Uint8Array.from({ length: count }, () => (alternating ? random.below(2) : 0));
  return {
    fill(totals, emptyFrames) {
      for (let slot = 0; slot < totals.length; slot++) {
        let total = 0;
        for (let i = 0; i < count; i++) {
          const { from, to } = innovation[innovation.length > 1 ? pieces.sample(random) : 0];
          const step = from + (to - from) * random.uniform();
          const moved = positions[i] + (levels ? Math.floor(step * levels) : step);
          positions[i] = moved - circle * Math.floor(moved / circle);
          const u = levels ? (positions[i] + random.uniform()) / levels : positions[i];
          if (alternating) reflected[i] ^= 1;
          const bits = bitsAt(reflected[i] ? 1 - u : u);
          total += bits;
          if (emptyFrames && bits === 0) emptyFrames[slot]++;
        }
        totals[slot] = total;
      }
    },
  };
}
