import { caveatsOf } from '../scenario/classes.ts';
import { buildClasses, targetOf } from '../scenario/multiplex.ts';
import type { LinkScenario } from '../scenario/schema.ts';
import type { TaskContext } from '../tasks.ts';
import { planRun, type Plan, type PlanRequest } from './plan.ts';
import { rareTasks } from './rare/tasks.ts';
import { replayAlone, type Replay } from './replay.ts';
import { runReplication, type Replication, type ReplicationRequest } from './replication.ts';

/** A run's first task. A replay needs no other. */
function prepareSimulation(input: PlanRequest & { scenario: LinkScenario }, { series }: TaskContext) {
  const classes = buildClasses(input.scenario, series);
  const start: Replay | Plan = replayAlone(classes, input.links, targetOf(input.scenario)) ?? planRun(classes, input);
  return { start, caveats: caveatsOf(classes) };
}

function runReplications(
  input: ReplicationRequest & { scenario: LinkScenario; first: number; count: number },
  { series }: TaskContext,
): Replication[][] {
  const classes = buildClasses(input.scenario, series);
  const replications: Replication[][] = [];
  for (let index = input.first; index < input.first + input.count; index++) {
    const tallies = runReplication(classes, input, index);
    if (!tallies) break;
    replications.push(tallies);
  }
  return replications;
}

export const simulationTasks = { prepareSimulation, runReplications, ...rareTasks };
