import { isDeclined } from '../declined.ts';
import { bufferlessOf } from './common/bufferless.ts';
import type { Method } from './method.ts';

/** The prefactor L of Elwalid et al.'s approximation, on its own. */
export const chernoff: Method = {
  key: 'chernoff',
  title: 'Chernoff',
  summary: 'The chance that the total rate exceeds the capacity, from its true distribution. Ignores the buffer.',
  front: false,
  order: 80,
  rule(classes) {
    const bufferless = bufferlessOf(classes);
    if (isDeclined(bufferless)) return bufferless;
    return { logProbability: (capacityBps) => bufferless(capacityBps).logRefined };
  },
};
