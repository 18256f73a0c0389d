import { InputError } from '../input-error.ts';
import { Random } from '../numerics/random.ts';
import { parseScenario } from '../scenario/parse.ts';
import type { Scenario } from '../scenario/schema.ts';
import { traceNames } from '../scenario/trace-names.ts';
import { applyChanges, blaming } from './axes.ts';
import { withLinkScaledDown, withMoreSources } from './growth-fields.ts';
import type { Coordinate } from './result.ts';
import { growthAt, placesOf, type Study } from './study.ts';

/** All that one point's task needs, besides the study's settings. */
export interface PlannedPoint {
  index: number;
  at: Coordinate[];
  seed: number;
  scenario: Scenario;
  /** Under growth in rates, the link was scaled down by this: capacities and buffers are scaled back up. */
  rateScale: number;
}

/** From the values and not the index, so that adding a value to a study leaves its other points as they were. */
function pointSeed(studySeed: number, at: Coordinate[]): number {
  return new Random(studySeed, ...Array.from(JSON.stringify(at), (letter) => letter.charCodeAt(0))).uint32();
}

function planPoint(study: Study, index: number, bind: (document: unknown) => Scenario): PlannedPoint {
  const { axes, settings } = study;
  const places = placesOf(study, index);
  const at = axes.map(({ values }, which) => values[places[which]]);
  const setting = axes.map(({ field }, which) => `${field} = ${at[which]}`).join(' and ');
  return blaming('vary', setting, () => {
    const changes = axes.flatMap((axis, which) => axis.changes[places[which]]);
    const changed = applyChanges(study.document, changes);
    const parsed = parseScenario(changed);
    if (traceNames(parsed).some((file) => !traceNames(study.scenario).includes(file))) {
      throw new InputError('a trace is named that the scenario itself does not use: make a scenario for each trace');
    }
    const bound = bind(withMoreSources(changed, parsed, growthAt(study, index, 'growth.sources')));
    const rateScale = 1 + growthAt(study, index, 'growth.rates');
    const scenario = 'link' in bound ? withLinkScaledDown(bound, rateScale) : bound;
    return { index, at, seed: pointSeed(settings.simulation.seed, at), scenario, rateScale };
  });
}

/** Every point's scenario, checked by `bind`: an invalid one is refused here, before anything runs. */
export function planPoints(study: Study, bind: (document: unknown) => Scenario = parseScenario): PlannedPoint[] {
  return Array.from({ length: study.pointCount }, (_, index) => planPoint(study, index, bind));
}
