import type { SatelliteRuns } from '../../src-shared/api/satellite.ts';
import type { RunKindDefinitions } from '../runs/kind.ts';

export const satelliteRuns: RunKindDefinitions<SatelliteRuns> = {};
