export type MeasurementApi = Record<never, never>;
