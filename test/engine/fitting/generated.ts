import { Random } from '../../../src-engine/numerics/random.ts';
import { samplePath } from '../../../src-engine/statistics/sample-path.ts';
import { build } from '../sources/helpers.ts';

export const generated = (source, slotSeconds, slots, seed = 1) =>
  samplePath(build(source), slotSeconds, slots, new Random(seed));
