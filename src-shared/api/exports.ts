export type ExportApi = Record<never, never>;
