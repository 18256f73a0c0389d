import { Random } from '../numerics/random.ts';
import type { SatelliteScenario } from '../scenario/schema.ts';
import type { TaskContext, TaskMap } from '../tasks.ts';
import { buildTerminalClasses, terminalLoad } from './load.ts';
import { runReplication } from './replication.ts';
import type { RunLength } from './run-length.ts';

interface ReplicationsInput {
  scenario: SatelliteScenario;
  length: RunLength;
  seed: number;
  first: number;
  count: number;
}

export const satelliteTasks = {
  satelliteLoad: ({ scenario }: { scenario: SatelliteScenario }, { series }: TaskContext) =>
    terminalLoad(scenario, series),

  satelliteReplications({ scenario, length, seed, first, count }: ReplicationsInput, { series }: TaskContext) {
    const classes = buildTerminalClasses(scenario, series);
    return Array.from({ length: count }, (_, index) =>
      runReplication(scenario.satellite, classes, length, new Random(seed, first + index)),
    );
  },
} satisfies TaskMap;

export type SatelliteTasks = typeof satelliteTasks;
