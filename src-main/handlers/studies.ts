import type { StudyApi } from '../../src-shared/api/studies.ts';
import type { Handlers } from './context.ts';

export const studyHandlers: Handlers<StudyApi> = {};
export const studyRuns = {};
