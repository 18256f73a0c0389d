export type DimensionRuns = Record<never, never>;
