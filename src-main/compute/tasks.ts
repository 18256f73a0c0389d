import { analysisTasks } from '../../src-engine/analysis/tasks.ts';
import { fittingTasks } from '../../src-engine/fitting/tasks.ts';
import { satelliteTasks } from '../../src-engine/satellite/tasks.ts';
import { dimensionTasks } from '../../src-engine/simulation/dimension/tasks.ts';
import { simulationTasks } from '../../src-engine/simulation/tasks.ts';
import { statisticsTasks } from '../../src-engine/statistics/tasks.ts';
import { exportTasks } from '../export/tasks.ts';
import { importTasks } from '../import/tasks.ts';
import { reportTasks } from '../reports/tasks.ts';
import { studyTasks } from '../studies/tasks.ts';

/** Everything that a compute child can do. */
export const tasks = {
  ...analysisTasks,
  ...simulationTasks,
  ...dimensionTasks,
  ...satelliteTasks,
  ...statisticsTasks,
  ...fittingTasks,
  ...importTasks,
  ...exportTasks,
  ...studyTasks,
  ...reportTasks,
};

export type Tasks = typeof tasks;
