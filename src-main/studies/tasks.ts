import { pointTasks } from '../../src-engine/studies/tasks.ts';
import { writeTraceCsv } from './trace-csv.ts';

export const studyTasks = { ...pointTasks, writeTraceCsv };
