import { Random } from '../src-engine/numerics/random.ts';
import { createSource, sourceSchema, type SourceDocument } from '../src-engine/sources/registry.ts';
import { estimateGamma } from '../src-engine/statistics/gamma.ts';
import { samplePath } from '../src-engine/statistics/sample-path.ts';
import { noSeries } from '../src-engine/tasks.ts';
import type { Benchmark } from './harness.ts';

const SEEDS = 200;
const SLOTS = 2 ** 15;
const slot = 0.04;

const gaussian = { slot, mean: 1e6, std: 1e5 };
const marginal = { type: 'negative-binomial', mean: 105, variance: 880, peak: 400 } as const;

const SHORT_MEMORY: Record<string, SourceDocument> = {
  'AR(1) at 0.9': { model: 'ar1', ...gaussian, correlation: 0.9 },
  'DAR(1) at 0.9': { model: 'dar1', slot, marginal, correlation: 0.9 },
  'one voice source': { model: 'on-off', peak: 64_000, meanOn: 0.352, meanOff: 0.65 },
};

function percentUnsettled(document: SourceDocument): number {
  const source = createSource(sourceSchema.parse(document), noSeries);
  let unsettled = 0;
  for (let seed = 0; seed < SEEDS; seed++) {
    if (!estimateGamma(samplePath(source, slot, SLOTS, new Random(seed))).settled) unsettled++;
  }
  return (100 * unsettled) / SEEDS;
}

const benchmark: Benchmark = async function* () {
  const common = { unit: '%', detail: `${SEEDS} synthetic series of 2¹⁵ slots` };
  for (const [name, source] of Object.entries(SHORT_MEMORY)) {
    yield { name: `γ wrongly called unsettled: ${name}`, value: percentUnsettled(source), atMost: 5, ...common };
  }
  for (const hurst of [0.6, 0.7, 0.9]) {
    const value = percentUnsettled({ model: 'fgn', ...gaussian, hurst });
    yield { name: `γ rightly called unsettled: fractional noise, H = ${hurst}`, value, atLeast: 95, ...common };
  }
};

export default benchmark;
