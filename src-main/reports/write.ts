import { writeFile } from 'node:fs/promises';
import { InputError } from '../../src-engine/input-error.ts';
import type { TaskContext } from '../../src-engine/tasks.ts';
import type { FigureFormat, ReportRequest } from '../../src-shared/api/exports.ts';
import type { Figure } from '../../src-shared/figures/figure.ts';
import { explainFileError } from '../file-errors.ts';
import type { Destination } from '../replace-file.ts';
import { composeReport } from './compose.ts';
import { figurePng, figureSvg } from './draw-figure.ts';
import { reportHtml } from './html.ts';
import { reportSheets } from './numbers.ts';
import { reportPdf } from './pdf.ts';
import { figureRows, toCsv, toXlsx } from './spreadsheet.ts';
import type { Subject } from './subject.ts';

export type ReportJob = Omit<ReportRequest, 'scenarios' | 'path'> & Destination & { subjects: Subject[] };
export type FigureJob = Destination & { format: FigureFormat; figure: Figure };

function render({ format, paper, title, subjects }: ReportJob, { progress }: TaskContext) {
  if (format === 'xlsx' || format === 'csv') {
    const sheets = reportSheets(subjects);
    const rows = Object.entries(sheets).flatMap(([table, some]) => some.map((row) => ({ Table: table, ...row })));
    if (rows.length === 0) throw new InputError('There are no numbers to export yet: simulate first.');
    return format === 'xlsx' ? toXlsx(sheets) : toCsv(rows);
  }
  const report = composeReport(title, subjects, new Date());
  const blocks = report.chapters.reduce((sum, chapter) => sum + chapter.blocks.length, 0);
  let done = 0;
  return (format === 'pdf' ? reportPdf : reportHtml)(report, paper, () => progress(++done / blocks));
}

async function save({ file, partial }: Destination, content: string | Buffer): Promise<void> {
  await writeFile(partial, content, { flush: true }).catch((error) => {
    throw explainFileError(error, file);
  });
}

export async function writeReport(job: ReportJob, context: TaskContext): Promise<void> {
  await save(job, await render(job, context));
}

export function writeFigure(job: FigureJob): Promise<void> {
  const writers = { png: figurePng, svg: figureSvg, csv: (figure: Figure) => toCsv(figureRows(figure)) };
  return save(job, writers[job.format](job.figure));
}
