import { z } from 'zod';
import type { TaskContext } from '../tasks.ts';
import * as catalogue from './catalogue.ts';
import type { Source } from './source.ts';

export const models = Object.values(catalogue);
export type Model = (typeof models)[number];

const schemas = models.map((model) => model.schema) as [Model['schema'], ...Model['schema'][]];

export const sourceSchema = z.discriminatedUnion('model', schemas, {
  error: `needs a known model: one of ${models.map((model) => model.name).join(', ')}`,
});

/** A source as written in a scenario file. */
export type SourceDocument = z.input<typeof sourceSchema>;
type SourceParameters = z.output<typeof sourceSchema>;

export function modelNamed(name: string): Model | undefined {
  return models.find((model) => model.name === name);
}

export function createSource(parameters: SourceParameters, series: TaskContext['series']): Source {
  const model = modelNamed(parameters.model);
  if (!model) throw new Error(`No model is called ${parameters.model}.`);
  // The union has already matched these parameters to this model.
  return model.create(parameters as never, series);
}
