import { decline, isDeclined, type OrDeclined } from '../../declined.ts';
import { Random } from '../../numerics/random.ts';
import { envelopeOf, mostBacklogBits } from '../../scenario/envelope.ts';
import { buildClasses } from '../../scenario/multiplex.ts';
import type { LinkScenario } from '../../scenario/schema.ts';
import type { TaskContext } from '../../tasks.ts';
import type { Link } from '../queue/link.ts';
import { groupDrawer, type GroupTally } from './paths.ts';
import { makePlan, type RarePlan } from './plan.ts';
import { planRoutes } from './routes.ts';
import { twistableTraffic } from './traffic.ts';

/** Sets these streams apart from plain simulation's under the same seed. */
const RARE_STREAM = -2;

/** Finds the ways to overflow. `impossible` where the capacity carries the peak rate, so that no queue forms. */
function planRare(
  { scenario, ...link }: { scenario: LinkScenario } & Link,
  { series }: TaskContext,
): OrDeclined<RarePlan | 'impossible'> {
  const classes = buildClasses(scenario, series);
  const traffic = twistableTraffic(classes);
  if (isDeclined(traffic)) return traffic;
  if (link.bufferBits >= mostBacklogBits(envelopeOf(classes), link.capacityBps)) return 'impossible';
  if (link.capacityBps <= traffic.meanBps) return decline('The link is overloaded, so overflow is not a rare event.');
  if (link.capacityBps >= traffic.reachBps)
    return decline('The capacity is beyond the highest rate that rare-event simulation can bring about.');
  const routes = planRoutes(traffic, link);
  return isDeclined(routes) ? routes : makePlan(traffic, link, routes);
}

interface Groups {
  scenario: LinkScenario;
  plan: RarePlan;
  seed: number;
  first: number;
  count: number;
}

/** Group i depends on the seed and i alone. */
function drawRareGroups({ scenario, plan, seed, first, count }: Groups, { series }: TaskContext): GroupTally[] {
  const traffic = twistableTraffic(buildClasses(scenario, series));
  if (isDeclined(traffic)) throw new Error(traffic.notApplicable);
  const draw = groupDrawer(traffic, plan);
  return Array.from({ length: count }, (_, i) => draw(new Random(seed, RARE_STREAM, first + i)));
}

export const rareTasks = { planRare, drawRareGroups };
export type RareTasks = typeof rareTasks;
