import { Random } from '../../../src-engine/numerics/random.ts';
import { createSource, sourceSchema } from '../../../src-engine/sources/registry.ts';
import { samplePath } from '../../../src-engine/statistics/sample-path.ts';

export const generated = (source, slotSeconds, slots, seed = 1) =>
  samplePath(createSource(sourceSchema.parse(source)), slotSeconds, slots, new Random(seed));
