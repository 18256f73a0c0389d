import type { Figure } from '../figures/figure.ts';

export const REPORT_FORMATS = ['pdf', 'html', 'xlsx', 'csv'] as const;
export type ReportFormat = (typeof REPORT_FORMATS)[number];

export const PAPERS = ['a4', 'letter'] as const;
export type Paper = (typeof PAPERS)[number];

export type FigureFormat = 'png' | 'svg' | 'csv';

export interface ReportRequest {
  path: string;
  format: ReportFormat;
  paper: Paper;
  title: string;
  scenarios: { id: number; runIds: number[] }[];
}

/** Each writes its file whole or not at all: a failure leaves an earlier file as it was. */
export interface ExportApi {
  'export.report'(input: ReportRequest): void;
  'export.figure'(input: { path: string; format: FigureFormat; figure: Figure }): void;
  /** Writes its traces beside it, and returns their paths. */
  'export.scenario'(input: { path: string; id: number }): { beside: string[] };
  /** The JSON Schema of scenario files, for editors. */
  'export.schema'(input: { path: string }): void;
}
