import type { Analysis, BufferCurves } from '../../src-engine/analysis/result.ts';
import type { ScenarioDocument } from '../../src-engine/scenario/schema.ts';
import type { SimulationResult } from '../../src-engine/simulation/result.ts';
import type { TraceSummary } from '../../src-engine/statistics/summary.ts';
import type { RateOverTime } from '../../src-engine/statistics/tasks.ts';
import type { RunKind } from '../../src-shared/api/index.ts';
import type { Run } from '../../src-shared/api/runs.ts';
import { fingerprint } from '../../src-shared/fingerprint.ts';

export interface TraceFindings {
  name: string;
  summary: TraceSummary;
  rate: RateOverTime;
  warnings: string[];
}

/** Everything that a report says about one scenario, as plain data. */
export interface Subject {
  name: string;
  document: ScenarioDocument;
  /** Absent for a satellite scenario. */
  link?: { analysis: Analysis; curves: BufferCurves };
  /** For each class; null for a model. */
  traces: (TraceFindings | null)[];
  /** Newest first. Each has a result. */
  runs: Run[];
}

type Runs = Pick<Subject, 'document' | 'runs'>;

export function isCurrent(run: Run, { document }: Runs): boolean {
  return fingerprint(run.document) === fingerprint(document);
}

/** The newest run of a kind on the scenario as it now stands. */
export function currentRun<Kind extends RunKind>(subject: Runs, kind: Kind): Run<Kind> | undefined {
  return subject.runs.find((run) => run.kind === kind && isCurrent(run, subject)) as Run<Kind> | undefined;
}

export function currentSimulation(subject: Runs): SimulationResult | undefined {
  return currentRun(subject, 'simulation')?.result ?? undefined;
}
