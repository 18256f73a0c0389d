import type { Analysis, BufferCurves } from '../../src-engine/analysis/result.ts';
import type { ScenarioDocument } from '../../src-engine/scenario/schema.ts';

interface Question {
  document: ScenarioDocument;
  className?: string;
}

export interface AnalysisApi {
  /** Quick enough to follow typing: a slow exact solve is marked `deferred`, and left to an `analysis` run. */
  'analysis.answer'(input: Question): Analysis;
  'analysis.curves'(input: Question & { methods: string[] }): BufferCurves;
}

export interface AnalysisRuns {
  analysis: { options: { className?: string }; result: Analysis };
}
