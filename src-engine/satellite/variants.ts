import { decline, type OrDeclined } from '../declined.ts';
import type { SatelliteScenario } from '../scenario/schema.ts';
import type { ClassLoad } from './load.ts';
import { wholeUnits } from './frame.ts';
import { satelliteSchema, type Satellite } from './schema.ts';

/** One way to run the transponder, to set beside the others. */
export type Variant = Pick<Satellite, 'scheduler' | 'requests'>;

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
