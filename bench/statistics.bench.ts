import { fitModel, FITTED_MODELS } from '../src-engine/fitting/fit.ts';
import { Random } from '../src-engine/numerics/random.ts';
import { autocorrelationOf } from '../src-engine/statistics/autocorrelation.ts';
import { empiricalBandwidth } from '../src-engine/statistics/dispersion.ts';
import { studyGamma } from '../src-engine/statistics/gamma-study.ts';
import { rescaledRangeHurst } from '../src-engine/statistics/hurst/rescaled-range.ts';
import { varianceTimeHurst } from '../src-engine/statistics/hurst/variance-time.ts';
import { whittleHurst } from '../src-engine/statistics/hurst/whittle.ts';
import { rateBins } from '../src-engine/statistics/rate-bins.ts';
import type { Series } from '../src-engine/statistics/series.ts';
import { rateShapeOf } from '../src-engine/statistics/shape.ts';
import { summarize } from '../src-engine/statistics/summary.ts';
import type { Benchmark } from './harness.ts';

const SLOTS = 2 ** 18;
const GROWTH = 8;
const LEAST_MICROSECONDS = 400_000;
/** Linear cost has exponent 1, n log n about 1.1, and quadratic 2. */
const MOST_EXPONENT = 1.4;

const wholeRate = (series: Series) => rateBins(series, { from: 0, to: Infinity }, 1000);

const STATISTICS: Record<string, (series: Series) => unknown> = {
  'the rate over time': wholeRate,
  'the histogram, tail and Q-Q plot': rateShapeOf,
  'the autocorrelation': autocorrelationOf,
  'γ against observation time': studyGamma,
  'α(s, t)': (series) => empiricalBandwidth(series, [1e-4]),
  'the variance-time H, IDC and IDI': varianceTimeHurst,
  'the R/S H': rescaledRangeHurst,
  "Whittle's H": whittleHurst,
  'the summary, with a gap every 1,000 slots': (series) => {
    const gaps = Array.from({ length: Math.floor(series.bits.length / 1000) }, (_, gap) => ({
      index: 1000 * (gap + 1),
      slots: 1,
    }));
    return summarize({ ...series, gaps });
  },
  'fitting every model': (series) => FITTED_MODELS.map((model) => fitModel(series, model)),
};

function syntheticBits(slots: number): Float64Array {
  const random = new Random(1);
  let level = 0;
  return new Float64Array(slots).map(
    () => 8 * Math.round(1000 * Math.exp((level = 0.9 * level + 0.2 * random.normal()))),
  );
}

/**
 * The mean CPU time of a call: on a busy machine only a long run is interrupted, which would pass for a steeper cost. Each
 * call gets a new series, and all are kept, so that short runs pay for fresh memory as long ones do.
 */
function cpuSeconds(measure: (series: Series) => unknown, bits: Float64Array): number {
  const measured: Series[] = [];
  const started = process.cpuUsage();
  for (;;) {
    measured.push({ slotSeconds: 0.01, bits });
    measure(measured[measured.length - 1]);
    const { user, system } = process.cpuUsage(started);
    if (user + system > LEAST_MICROSECONDS) return (user + system) / 1e6 / measured.length;
  }
}

const benchmark: Benchmark = async function* () {
  const bits = syntheticBits(10_000_000);
  for (const [name, measure] of Object.entries(STATISTICS)) {
    // The first run only warms up.
    const [, short, long] = [SLOTS, SLOTS, GROWTH * SLOTS].map((slots) => cpuSeconds(measure, bits.subarray(0, slots)));
    yield {
      name: `Exponent of cost in length: ${name}`,
      value: Math.log(long / short) / Math.log(GROWTH),
      atMost: MOST_EXPONENT,
      detail: `${(1000 * short).toFixed(1)} ms for 2¹⁸ slots, ${(1000 * long).toFixed(1)} ms for 2²¹`,
    };
  }
  yield {
    name: 'Redrawing ten million slots',
    value: 1000 * cpuSeconds(wholeRate, bits),
    unit: 'ms',
    detail: 'the bins of one zoom',
  };
};

export default benchmark;
