import { analysisTasks } from '../src-engine/analysis/tasks.ts';
import { isDeclined } from '../src-engine/declined.ts';
import { audit } from '../src-engine/simulation/audit.ts';
import { estimateRare } from '../src-engine/simulation/rare/estimate.ts';
import { simulate } from '../src-engine/simulation/simulate.ts';
import { simulationTasks } from '../src-engine/simulation/tasks.ts';
import { inlineWorkers } from '../src-engine/tasks.ts';
import { minisource, videophone, voice } from '../test/engine/links.ts';
import { knownCases, link, measureOf } from '../test/engine/rare/known-cases.ts';
import type { Benchmark, Figure } from './harness.ts';

const SEEDS = 200;
const COVERED = ['10 voice sources', '100 voice sources, loss', 'DAR(1)', 'Poisson packets, loss'];
const workers = inlineWorkers({ ...simulationTasks, ...analysisTasks });
const options = { seed: 1, precision: 0.1, maxSeconds: 60 };

async function timed<Result>(work: () => Promise<Result>): Promise<[Result, number]> {
  const started = performance.now();
  return [await work(), (performance.now() - started) / 1000];
}

/** The exact solver gives these capacities an overflow of 1e-4 and 1e-9. */
async function againstPlain(): Promise<Figure> {
  const capacityFor = async (overflow: number) => {
    const scenario = link(4e6, 500_000, [[100, voice]], { overflow });
    const { methods } = await workers.run('analyze', { scenario, options: { effort: 'full', methods: ['exact'] } });
    return link(methods.exact.capacity, 500_000, [[100, voice]], { overflow });
  };
  const [common, rare] = [await capacityFor(1e-4), await capacityFor(1e-9)];
  const [plainResult, plainSeconds] = await timed(() =>
    simulate(common, { ...options, maxSeconds: 20, method: 'plain' }, workers),
  );
  const [rareResult, rareSeconds] = await timed(() =>
    simulate(rare, { ...options, method: 'rare', skipCurve: true }, workers),
  );
  return {
    name: '1e-9 within ±10% for 100 voice sources, beside plain simulation of 1e-4',
    value: rareResult.converged ? plainSeconds / rareSeconds : 0,
    atLeast: 1,
    detail: `${rareSeconds.toFixed(2)} s and ${plainSeconds.toFixed(1)} s${plainResult.converged ? '' : ', cut short, so the ratio is at least this'}`,
  };
}

async function auditOf(name: string, video: object): Promise<Figure> {
  const scenario = link(60e6, 8e6, [
    [10, video],
    [100, voice],
  ]);
  const { methods } = await workers.run('analyze', { scenario, options: { effort: 'live' } });
  const capacities = Object.entries(methods).flatMap(([key, answer]) =>
    isDeclined(answer) || answer.capacity === null ? [] : [[key, answer.capacity]],
  );
  const [audits, seconds] = await timed(() =>
    audit(scenario, Object.fromEntries(capacities), { ...options, method: 'auto' }, workers),
  );
  return {
    name: `every rule audited at 1e-9 on 10 ${name} + 100 voice, on one core`,
    value: seconds,
    unit: 's',
    atMost: 60,
    detail: Object.entries(audits)
      .map(([key, { verdict }]) => `${key} ${verdict}`)
      .join(', '),
  };
}

/** At the loosest precision that the product uses, where an interval is likeliest to fail. */
async function coverage({ name, scenario, truth }: (typeof knownCases)[number]): Promise<Figure> {
  let [held, total] = [0, 0];
  for (let seed = 0; seed < SEEDS; seed++) {
    const result = await estimateRare(scenario, scenario.link.capacity, { ...options, seed, precision: 0.3 }, workers);
    const { value, low, high } = result[measureOf(scenario)];
    if (low > 0 && low <= truth && truth <= high) held++;
    total += value;
  }
  return {
    name: `95% intervals that hold the truth: ${name}`,
    value: (100 * held) / SEEDS,
    unit: '%',
    atLeast: 90,
    detail: `${SEEDS} seeds, whose mean is ${(total / SEEDS / truth).toFixed(3)} of the true ${truth.toPrecision(3)}`,
  };
}

const benchmark: Benchmark = async function* () {
  yield againstPlain();
  yield auditOf('AR(1) video', videophone);
  yield auditOf('minisource video', { ...minisource, group: 20 });
  for (const known of knownCases.filter(({ name }) => COVERED.includes(name))) yield coverage(known);
};

export default benchmark;
