export type StudyApi = Record<never, never>;
export type StudyRuns = Record<never, never>;
