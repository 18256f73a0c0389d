import { linkScenarioSchema, satelliteScenarioSchema } from '../../src-engine/scenario/schema.ts';
import { fieldSchema, type FieldSchema } from '../form/form.ts';

const link = fieldSchema(linkScenarioSchema).properties ?? {};
const satellite = fieldSchema(satelliteScenarioSchema).properties ?? {};

/** The declarations that the editor's forms are drawn from. */
export const schemas = {
  link: link.link,
  target: link.target,
  linkClass: link.classes.items ?? {},
  satellite: satellite.satellite,
  satelliteClass: satellite.classes.items ?? {},
};

export function modelSchema(name: unknown): FieldSchema | undefined {
  return schemas.linkClass.properties?.source.oneOf?.find(({ properties }) => properties?.model.const === name);
}
