import type { Random } from '../../numerics/random.ts';
import { AliasTable, sampleMultinomial } from '../../numerics/sampling.ts';
import type { FluidStream } from '../generator.ts';

/** Any number of copies of a chain are one chain of the counts in each state, so the cost follows transitions alone. */
export function populationStream(
  generator: number[][],
  stationary: Float64Array,
  rates: number[],
  count: number,
  random: Random,
): FluidStream {
  const occupancy = sampleMultinomial(count, stationary, random);
  const leaving = generator.map((row, i) => Math.abs(row[i]));
  const destinations = generator.map((row, i) => new AliasTable(row.with(i, 0)));
  const hazards = new Float64Array(rates.length);
  return {
    fill(seconds, totalRates) {
      for (let i = 0; i < seconds.length; i++) {
        let hazard = 0;
        let total = 0;
        for (let state = 0; state < rates.length; state++) {
          hazards[state] = hazard += occupancy[state] * leaving[state];
          total += occupancy[state] * rates[state];
        }
        seconds[i] = random.exponential() / hazard;
        totalRates[i] = total;
        if (hazard === 0) continue;
        const pick = random.uniform() * hazard;
        let from = 0;
        while (hazards[from] < pick) from++;
        occupancy[from]--;
        occupancy[destinations[from].sample(random)]++;
      }
    },
  };
}
