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

const benchmark: Benchmark = async function* () {
  const bits = syntheticBits(10_000_000);
  // In CPU time: on a busy machine only the longer run is interrupted, which would pass for a steeper cost.
  const time = (measure: (series: Series) => unknown, slots: number, repeats: number) => {
    const timings = Array.from({ length: repeats }, () => {
      const started = process.cpuUsage();
      // A new object each time, since results are kept for each series.
      measure({ slotSeconds: 0.01, bits: bits.subarray(0, slots) });
      const { user, system } = process.cpuUsage(started);
      return (user + system) / 1e6;
    });
    return Math.min(...timings);
  };

  for (const [name, measure] of Object.entries(STATISTICS)) {
    const [short, long] = [time(measure, SLOTS, 3), time(measure, GROWTH * SLOTS, 2)];
    yield {
      name: `Exponent of cost in length: ${name}`,
      value: Math.log(long / short) / Math.log(GROWTH),
      atMost: MOST_EXPONENT,
      detail: `${(1000 * short).toFixed(1)} ms for 2¹⁸ slots, ${(1000 * long).toFixed(1)} ms for 2²¹`,
    };
  }
  yield {
    name: 'Redrawing ten million slots',
    value: 1000 * time(wholeRate, bits.length, 3),
    unit: 'ms',
    detail: 'the bins of one zoom',
  };
};

export default benchmark;
