export type SourceApi = Record<never, never>;
