import { decline, type OrDeclined } from '../../declined.ts';
import { dot } from '../../numerics/vectors.ts';
import { formatCount } from '../../scenario/format.ts';
import type { Measure } from '../../scenario/multiplex.ts';
import type { MarkovFluidForm } from '../../sources/forms.ts';
import { lazy } from '../../sources/lazy.ts';
import { isReversible } from '../common/reversibility.ts';
import { solveByDoubling } from './doubling.ts';
import { driftsOf, jointChain, stateCount } from './joint-chain.ts';
import type { ExactQueue } from './queue.ts';
import { SpectralSolver } from './spectral.ts';

const MAX_STATES = { reversible: 700, irreversible: 512 };
const SECONDS_PER_CUBED_STATE = { reversible: 1e-8, irreversible: 4e-8 };

/** The queue fed by any Markov fluids, as one chain. */
export function markovQueue(fluids: MarkovFluidForm[], measure: Measure): OrDeclined<ExactQueue> {
  const states = stateCount(fluids);
  const mayFit = states <= MAX_STATES.reversible;
  const kind = mayFit && !fluids.every(({ generator }) => isReversible(generator)) ? 'irreversible' : 'reversible';
  if (states > MAX_STATES[kind]) {
    const size = states < 1e9 ? formatCount(states) : 'over a billion';
    return decline(
      `These sources have ${size} joint states, and the exact solver takes ${MAX_STATES[kind]}: simulate them.`,
    );
  }
  const chain = lazy(() => jointChain(fluids));
  const spectral = lazy(() => (kind === 'reversible' ? new SpectralSolver(chain()) : undefined));
  return {
    secondsPerCall: states ** 3 * SECONDS_PER_CUBED_STATE[kind],
    logValue(capacityBps, bufferBits) {
      const drifts = driftsOf(chain(), capacityBps);
      if (drifts.every((drift) => drift <= 0)) return -Infinity;
      if (drifts.every((drift) => drift >= 0))
        return measure === 'loss' ? Math.log(dot(chain().stationary, drifts)) : 0;
      return Math.log(
        spectral()?.solve(measure, capacityBps, bufferBits) ??
          solveByDoubling(chain(), measure, capacityBps, bufferBits),
      );
    },
  };
}
