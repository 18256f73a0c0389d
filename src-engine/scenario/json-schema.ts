import { z } from 'zod';
import { fieldSchema } from './field-path.ts';
import { linkScenarioSchema, satelliteScenarioSchema } from './schema.ts';

/** For editors: it knows every field and its help. Units and ranges are checked only by Headroom itself. */
export function scenarioJsonSchema(): object {
  return { title: 'Headroom scenario', ...fieldSchema(z.union([linkScenarioSchema, satelliteScenarioSchema])) };
}
