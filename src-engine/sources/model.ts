import { z } from 'zod';
import { group } from '../scenario/fields.ts';
import type { TaskContext } from '../tasks.ts';
import { checked, type Parsed, type Refuse } from './fields.ts';
import type { Source } from './source.ts';

export interface Preset<Parameters> {
  name: string;
  /** Where the numbers come from. */
  origin: string;
  parameters: Parameters;
}

interface Declaration<Name extends string, Shape extends z.ZodRawShape> {
  /** The scenario file's `model`. */
  name: Name;
  title: string;
  /** One line, shown in the editor and the docs. */
  summary: string;
  parameters: Shape;
  /** Faults that involve several parameters. Runs only once each is valid by itself. */
  check?(parameters: Parsed<Shape>, refuse: Refuse): void;
  /** The first is what a new source of this model starts from. */
  presets: Preset<z.input<z.ZodObject<Shape>>>[];
  create(parameters: Parsed<Shape>, series: TaskContext['series']): Source;
}

/** Declares a traffic model once: its validation, its form in the editor and its table in the docs all follow. */
export function defineModel<const Name extends string, Shape extends z.ZodRawShape>(model: Declaration<Name, Shape>) {
  const schema = checked(group({ model: z.literal(model.name), ...model.parameters }), (parameters, refuse) =>
    model.check?.(parameters as Parsed<Shape>, refuse),
  ).meta({ title: model.title, description: model.summary });
  return { ...model, schema };
}
