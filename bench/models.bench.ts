import { spawnSync } from 'node:child_process';
import { Random } from '../src-engine/numerics/random.ts';
import { createSource, sourceSchema } from '../src-engine/sources/registry.ts';
import { noSeries } from '../src-engine/tasks.ts';
import { bestSeconds, type Benchmark } from './harness.ts';

const LENGTH = 100_000;
const D = 0.3;
const marginal = { type: 'normal', mean: 1000, std: 100 };
const FARIMA = { model: 'farima', slot: 1, d: D, marginal };
const SCALED = {
  'F-ARIMA': FARIMA,
  fGn: { model: 'fgn', slot: 1, mean: 1000, std: 100, hurst: 0.8 },
  'M/G/∞': { model: 'mg-infinity', slot: 1, beta: 0.076, marginal },
};

/** From the parameters to the values: the covariances and the embedding are timed too. */
function secondsToDraw(document: unknown, length: number): Promise<number> {
  return bestSeconds(() => {
    const { generator } = createSource(sourceSchema.parse(document), noSeries);
    if (generator.level === 'slotted') generator.start(1, new Random(1), length).fill(new Float64Array(length));
  }, 5);
}

/** The call alone, without R's start-up. */
function fracdiffSeconds(): number | undefined {
  const script = `library(fracdiff); cat(system.time(fracdiff.sim(${LENGTH}, d = ${D}))[["elapsed"]])`;
  const { status, stdout } = spawnSync('Rscript', ['-e', script], { encoding: 'utf8' });
  return status === 0 ? Number(stdout) : undefined;
}

const milliseconds = (seconds: number) => `${(1000 * seconds).toFixed(0)} ms`;

const benchmark: Benchmark = async function* () {
  const peer = fracdiffSeconds();
  if (peer === undefined) {
    yield { name: "R's fracdiff", install: 'apt-get install r-cran-fracdiff' };
  } else {
    const own = await secondsToDraw(FARIMA, LENGTH);
    const detail = `${milliseconds(own)} against ${milliseconds(peer)}`;
    yield {
      name: "F-ARIMA, 100,000 values: speed over R's fracdiff.sim",
      value: peer / own,
      unit: '×',
      atLeast: 100,
      detail,
    };
  }
  for (const [name, document] of Object.entries(SCALED)) {
    const [short, long] = [await secondsToDraw(document, LENGTH), await secondsToDraw(document, 10 * LENGTH)];
    const detail = `${milliseconds(long)} against ${milliseconds(short)}`;
    yield {
      name: `${name}: time for a million values over 100,000`,
      value: long / short,
      unit: '×',
      atMost: 13,
      detail,
    };
  }
};

export default benchmark;
