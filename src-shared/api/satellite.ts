export type SatelliteRuns = Record<never, never>;
