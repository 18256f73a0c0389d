import { autocorrelationOf } from '../statistics/autocorrelation.ts';
import { compareLaws } from '../statistics/correlation-laws.ts';
import { summarize } from '../statistics/summary.ts';
import type { SeriesInput } from '../statistics/tasks.ts';
import { windowOf } from '../statistics/window-of.ts';
import type { TaskContext } from '../tasks.ts';
import { fitAndValidate, unfittable } from './fit.ts';
import { lossCurvesOf } from './queue-check.ts';

export const fittingTasks = {
  fitModel: ({ seriesId, window, model, seed }: SeriesInput & { model: string; seed: number }, context: TaskContext) =>
    fitAndValidate(windowOf(context.series(seriesId), window), model, seed),

  /** What every fitted model is compared with. */
  fitReference({ seriesId, window }: SeriesInput, context: TaskContext) {
    const series = windowOf(context.series(seriesId), window);
    const fittable = !unfittable(series);
    return {
      trace: summarize(series),
      lossCurves: fittable ? lossCurvesOf(series) : [],
      correlationLaws: fittable ? compareLaws(autocorrelationOf(series)) : [],
    };
  },
};
