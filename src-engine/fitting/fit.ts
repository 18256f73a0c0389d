import { decline, isDeclined, type OrDeclined } from '../declined.ts';
import { InputError } from '../input-error.ts';
import { Random } from '../numerics/random.ts';
import { createSource, sourceSchema, type SourceDocument } from '../sources/registry.ts';
import { autocorrelationOf } from '../statistics/autocorrelation.ts';
import { momentsOf } from '../statistics/moments.ts';
import type { Series } from '../statistics/series.ts';
import { noSeries } from '../tasks.ts';
import * as catalogue from './catalogue.ts';
import type { Fitted, Fitter } from './fitter.ts';
import { goodnessOf, type Goodness } from './goodness.ts';
import { checkQueue, type QueueCheck } from './queue-check.ts';
import { samplePaths } from './sample-paths.ts';

const LEAST_SLOTS = 50;
const fitters = Object.values(catalogue);

export const FITTED_MODELS = fitters.map(({ model }) => model);

export interface ValidatedFit {
  model: string;
  /** Ready to paste into a scenario. */
  source: SourceDocument;
  /** Both are null, with a note, where the model could not be simulated. */
  goodness: Goodness | null;
  queue: QueueCheck | null;
  notes: string[];
}

export function fitterNamed(model: string): Fitter {
  const fitter = fitters.find((candidate) => candidate.model === model);
  if (!fitter) throw new InputError(`must be one of ${FITTED_MODELS.join(', ')}, not "${model}"`, 'model');
  return fitter;
}

/** Why no model at all can be fitted to a series, if that is so. */
export function unfittable(series: Series): string | undefined {
  if (series.bits.length < LEAST_SLOTS) return `it is too short, with fewer than ${LEAST_SLOTS} slots`;
  if (momentsOf(series).variance === 0) return 'it is constant, which the model "constant" describes exactly';
  return autocorrelationOf(series).length < 3 ? 'the runs between its gaps are too short' : undefined;
}

/** A model's parameters for a series, or a clause about the series that says why there are none. */
export function fitModel(series: Series, model: string): OrDeclined<Fitted> {
  const fitter = fitterNamed(model);
  const obstacle = unfittable(series);
  const fitted = obstacle ? decline(obstacle) : fitter.fit(series);
  if (isDeclined(fitted)) return fitted;
  const [fault] = sourceSchema.safeParse(fitted.source).error?.issues ?? [];
  return fault ? decline(`it is out of the model's range, whose ${fault.path.join('.')} ${fault.message}`) : fitted;
}

/** Fits a model, then simulates it and compares it with the trace. */
export function fitAndValidate(series: Series, model: string, seed: number): OrDeclined<ValidatedFit> {
  const fitted = fitModel(series, model);
  if (isDeclined(fitted)) return fitted;
  const { source, notes = [] } = fitted;
  const paths = samplePaths(createSource(sourceSchema.parse(source), noSeries), series, new Random(seed));
  if (isDeclined(paths)) {
    return {
      model,
      source,
      goodness: null,
      queue: null,
      notes: [...notes, `Not validated, as ${paths.notApplicable}.`],
    };
  }
  return { model, source, goodness: goodnessOf(series, paths), queue: checkQueue(series, paths), notes };
}
