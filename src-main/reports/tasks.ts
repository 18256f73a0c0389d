import type { TaskContext } from '../../src-engine/tasks.ts';
import type { FigureJob, ReportJob } from './write.ts';

// Loaded on demand: the canvas and the PDF library would slow the start of every child.
export const reportTasks = {
  writeReport: async (job: ReportJob, context: TaskContext) => (await import('./write.ts')).writeReport(job, context),
  writeFigure: async (job: FigureJob) => (await import('./write.ts')).writeFigure(job),
};
