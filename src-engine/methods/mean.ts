import { totalMeanBps } from '../scenario/multiplex.ts';
import type { Method } from './method.ts';

export const mean: Method = {
  key: 'mean',
  title: 'Mean',
  summary: 'The average rate alone: a floor under every answer, and unsafe for anything bursty.',
  front: true,
  order: 10,
  rule: (classes) => ({ capacityBps: () => totalMeanBps(classes), explain: () => ({ buffer: null }) }),
};
