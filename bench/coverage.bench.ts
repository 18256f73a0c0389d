import { Compute } from '../src-main/compute/compute.ts';
import { forkChild } from '../src-main/compute/fork.ts';
import { coverage, COVERAGE_CASES } from '../test/engine/simulation/cases.ts';
import type { Figure } from './harness.ts';

const SEEDS = 200;

export default async function* (): AsyncGenerator<Figure> {
  const compute = new Compute(forkChild());
  try {
    for (const known of COVERAGE_CASES) {
      const share = await coverage(known, SEEDS, compute.workers('batch', new AbortController().signal));
      const detail = `${SEEDS} seeds; the truth is ${known.truth.toExponential(2)}`;
      yield {
        name: `95% intervals that hold the truth, ${known.name}`,
        value: 100 * share,
        unit: '%',
        atLeast: 90,
        detail,
      };
    }
  } finally {
    compute.close();
  }
}
