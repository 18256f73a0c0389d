import type { TaskContext } from '../tasks.ts';
import type { TimeWindow } from './runs.ts';
import { summarize } from './summary.ts';
import { windowOf } from './window-of.ts';

export interface SeriesInput {
  seriesId: string;
  window?: TimeWindow;
}

export const statisticsTasks = {
  summarize: ({ seriesId, window }: SeriesInput, { series }: TaskContext) =>
    summarize(windowOf(series(seriesId), window)),
};
