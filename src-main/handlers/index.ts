import type { Api, RunKinds } from '../../src-shared/api/index.ts';
import type { RunKindDefinitions } from '../runs/kind.ts';
import { analysisHandlers, analysisRuns } from './analysis.ts';
import type { Handlers } from './context.ts';
import { dimensionRuns } from './dimension.ts';
import { exampleHandlers } from './examples.ts';
import { exportHandlers } from './exports.ts';
import { measurementHandlers } from './measurements.ts';
import { projectHandlers } from './projects.ts';
import { regionHandlers } from './region.ts';
import { runHandlers } from './runs.ts';
import { satelliteHandlers, satelliteRuns } from './satellite.ts';
import { scenarioHandlers } from './scenarios.ts';
import { simulationRuns } from './simulation.ts';
import { sourceHandlers } from './sources.ts';
import { studyHandlers, studyRuns } from './studies.ts';
import { traceHandlers } from './traces.ts';

export const handlers: Handlers<Api> = {
  ...projectHandlers,
  ...exampleHandlers,
  ...scenarioHandlers,
  ...traceHandlers,
  ...analysisHandlers,
  ...regionHandlers,
  ...sourceHandlers,
  ...measurementHandlers,
  ...runHandlers,
  ...satelliteHandlers,
  ...studyHandlers,
  ...exportHandlers,
};

export const runKinds: RunKindDefinitions<RunKinds> = {
  ...analysisRuns,
  ...simulationRuns,
  ...dimensionRuns,
  ...satelliteRuns,
  ...studyRuns,
};
