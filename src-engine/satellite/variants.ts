import { z } from 'zod';
import { decline, type OrDeclined } from '../declined.ts';
import type { SatelliteScenario } from '../scenario/schema.ts';
import { validate } from '../scenario/validate.ts';
import { wholeUnits } from './frame.ts';
import type { ClassLoad } from './load.ts';
import { REQUEST_STRATEGIES, satelliteSchema, SCHEDULERS, type Satellite } from './schema.ts';

/** One way to run the transponder, to set beside the others. */
export type Variant = Pick<Satellite, 'scheduler' | 'requests'>;

export const VARIANTS: Variant[] = SCHEDULERS.flatMap((scheduler) =>
  REQUEST_STRATEGIES.map((requests) => ({ scheduler, requests })),
);

const variantsSchema = z
  .array(z.strictObject({ scheduler: z.enum(SCHEDULERS), requests: z.enum(REQUEST_STRATEGIES) }))
  .min(1, 'Choose at least one scheduler and one request strategy.')
  .max(VARIANTS.length);

export function parseVariants(variants: unknown): Variant[] {
  return validate(variantsSchema, variants);
}

/** Its place among `VARIANTS`. */
export function variantIndex({ scheduler, requests }: Variant): number {
  return VARIANTS.findIndex((variant) => variant.scheduler === scheduler && variant.requests === requests);
}

export function variantLabel({ scheduler, requests }: Variant): string {
  return `${scheduler[0].toUpperCase()}${scheduler.slice(1)}, ${requests.replace('random-access', 'random access')}`;
}

/** The scenario's threshold or, as in Di Girolamo and Le-Ngoc, the largest real-time class's mean rounded up. */
export function thresholdOf({ threshold }: Satellite, load: ClassLoad[]): number {
  const means = load.filter(({ kind }) => kind === 'real-time').map(({ cellsPerFrame }) => cellsPerFrame);
  return threshold ?? wholeUnits(Math.max(1, ...means));
}

/** The scenario with another scheduler, strategy and number of terminals, unless that makes its frame impossible. */
export function withVariant(
  scenario: SatelliteScenario,
  load: ClassLoad[],
  { scheduler, requests }: Variant,
  terminals: number,
): OrDeclined<SatelliteScenario> {
  const threshold = thresholdOf(scenario.satellite, load);
  const parsed = satelliteSchema.safeParse({ ...scenario.satellite, threshold, scheduler, requests, terminals });
  if (parsed.success) return { ...scenario, satellite: parsed.data };
  return decline(parsed.error.issues.map(({ path, message }) => `${path.join('.')} ${message}`).join('; '));
}
