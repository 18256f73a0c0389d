import type { AnalysisApi, AnalysisRuns } from './analysis.ts';
import type { DimensionRuns } from './dimension.ts';
import type { ExportApi } from './exports.ts';
import type { MeasurementApi } from './measurements.ts';
import type { ProjectApi } from './projects.ts';
import type { RegionApi } from './region.ts';
import type { RunApi } from './runs.ts';
import type { SatelliteApi, SatelliteRuns } from './satellite.ts';
import type { ScenarioApi } from './scenarios.ts';
import type { SimulationRuns } from './simulation.ts';
import type { SourceApi } from './sources.ts';
import type { StudyApi, StudyRuns } from './studies.ts';
import type { TraceApi } from './traces.ts';

/** Every call that the window, or the command line, can make of main. Inputs and outputs are JSON. */
export type Api = ProjectApi &
  ScenarioApi &
  TraceApi &
  AnalysisApi &
  RegionApi &
  SourceApi &
  MeasurementApi &
  RunApi &
  SatelliteApi &
  StudyApi &
  ExportApi;

export type CallName = keyof Api;
export type CallInput<Name extends CallName> = Parameters<Api[Name]>[0];
export type CallOutput<Name extends CallName> = ReturnType<Api[Name]>;

/** Long work that is queued, kept in the project, and can be cancelled: each kind's `options` and `result`. */
export type RunKinds = AnalysisRuns & SimulationRuns & DimensionRuns & SatelliteRuns & StudyRuns;

export type RunKind = keyof RunKinds;
export type RunOptions<Kind extends RunKind> = RunKinds[Kind]['options'];
export type RunResult<Kind extends RunKind> = RunKinds[Kind]['result'];
