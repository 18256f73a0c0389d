export type RegionApi = Record<never, never>;
