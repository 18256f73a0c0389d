import { analysisTasks } from '../src-engine/analysis/tasks.ts';
import { Solver } from '../src-engine/analysis/solver.ts';
import { cde } from '../src-engine/methods/cde.ts';
import { onOffLogOverflow } from '../src-engine/methods/exact/on-off-overflow.ts';
import { buildMultiplex } from '../src-engine/scenario/multiplex.ts';
import { parseLinkScenario } from '../src-engine/scenario/parse.ts';
import { dar1 } from '../src-engine/sources/dar1.ts';
import { noSeries } from '../src-engine/tasks.ts';
import { minisource, voice } from '../test/engine/links.ts';
import { bestSeconds, type Benchmark } from './harness.ts';

const ms = (seconds: number) => `${(1000 * seconds).toPrecision(3)} ms`;

function scenarioOf(classes: object[], capacity: number, buffer: number | string, measure = 'overflow') {
  return parseLinkScenario({ link: { capacity, buffer }, target: { [measure]: 1e-6 }, classes });
}

function analysis(effort: 'live' | 'full', ...given: Parameters<typeof scenarioOf>) {
  const input = { scenario: scenarioOf(...given), options: { effort } };
  return () => {
    const { recommended } = analysisTasks.analyze(input, { series: noSeries, progress() {} });
    if (recommended?.basis !== 'exact') throw new Error('The exact solver gave no answer.');
  };
}

/** With no buffer every term counts, so this is the solver's worst case. */
function oneOverflow(sources: number) {
  return () => onOffLogOverflow({ sources, lambda: 0.54, capacity: 0.37 * sources + 0.5 }, 0);
}

function cdeAdmission(capacityBps: number) {
  const source = { model: 'dar1', ...dar1.presets[0].parameters };
  const link = buildMultiplex(scenarioOf([{ count: 1, source }], capacityBps, '10 ms'));
  return () => new Solver(cde, link, { maxSecondsPerCall: Infinity }).admission(0, capacityBps / 100).admitted;
}

function onceSeconds(work: () => void): number {
  const started = performance.now();
  work();
  return (performance.now() - started) / 1000;
}

const benchmark: Benchmark = async function* () {
  for (const measure of ['overflow', 'loss']) {
    const seconds = await bestSeconds(analysis('live', [{ count: 1000, source: voice }], 25e6, 1e6, measure), 5);
    yield { name: `every rule for 1,000 voice sources, ${measure}`, value: 1000 * seconds, unit: 'ms', atMost: 100 };
  }

  const [small, large] = [await bestSeconds(oneOverflow(500), 20), await bestSeconds(oneOverflow(10_000))];
  yield {
    name: 'power of N in the cost of the exact solver, from 500 to 10,000 sources',
    value: Math.log(large / small) / Math.log(20),
    unit: '',
    atMost: 2,
    detail: `${ms(small)} and ${ms(large)}`,
  };

  const [few, many] = [cdeAdmission(35e6), cdeAdmission(17.1e9)];
  const [fewSeconds, manySeconds] = [await bestSeconds(few, 50), await bestSeconds(many, 50)];
  yield {
    name: `CDE admission of ${many()} DAR(1) sources over that of ${few()}`,
    value: manySeconds / fewSeconds,
    atMost: 2,
    detail: `${ms(manySeconds)} and ${ms(fewSeconds)}`,
  };

  const mix = [
    { count: 24, source: voice },
    { count: 19, source: minisource },
  ];
  const slowSolves = {
    'the loss of 10,000 voice sources': analysis('full', [{ count: 10_000, source: voice }], 2.3e8, 1e6, 'loss'),
    'a mix of 500 states': analysis('full', mix, 9e6, 2e6),
  };
  for (const [name, work] of Object.entries(slowSolves)) {
    yield { name: `a full analysis of ${name}`, value: onceSeconds(work), unit: 's', atMost: 60 };
  }
};

export default benchmark;
