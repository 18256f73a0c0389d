import type { z } from 'zod';
import { InputError } from '../input-error.ts';
import { FRONT_METHODS, methods as allMethods } from '../methods/registry.ts';
import { classIndexOf } from '../scenario/class-index.ts';
import { formatCount } from '../scenario/format.ts';
import { targetOf } from '../scenario/multiplex.ts';
import { parseScenario } from '../scenario/parse.ts';
import type { Scenario, ScenarioDocument } from '../scenario/schema.ts';
import { validate } from '../scenario/validate.ts';
import { readAxes, type StudyAxis } from './axes.ts';
import { isGrowth, parseGrowth } from './growth-fields.ts';
import { quantitiesFor, type QuantityKey, type StudyBy } from './quantities.ts';
import { MAX_POINTS, studySchema } from './schema.ts';

type Parsed = z.output<typeof studySchema>;

/** A study with every default spelled out. It is still a valid document, and is what a run keeps. */
export interface StudySettings extends Parsed {
  by: StudyBy;
  plot: QuantityKey[];
  methods: string[];
}

/** A checked study of one scenario. */
export interface Study {
  settings: StudySettings;
  document: ScenarioDocument;
  scenario: Scenario;
  axes: StudyAxis[];
  pointCount: number;
}

function checkSatellite({ by, vary, simulation }: Parsed): void {
  if (by && by !== 'simulation') throw new InputError('must be simulation for a satellite network', 'by');
  if (simulation.method === 'rare') {
    throw new InputError('a satellite network has only plain simulation', 'simulation.method');
  }
  const index = vary.findIndex(({ field }) => field === 'growth.rates');
  if (index >= 0) throw new InputError('a satellite network grows by growth.sources', `vary[${index}].field`);
}

function checkNames(parsed: Parsed, scenario: Scenario): void {
  const keys = allMethods.map(({ key }) => key);
  const unknown = parsed.methods?.find((key) => !keys.includes(key));
  if (unknown !== undefined) throw new InputError(`no rule is called "${unknown}": use ${keys.join(', ')}`, 'methods');
  classIndexOf(scenario, parsed.class);
}

function defaultPlot(scenario: Scenario): QuantityKey[] {
  if ('link' in scenario) return [targetOf(scenario).measure];
  return [...new Set(scenario.classes.map(({ kind }): QuantityKey => (kind === 'data' ? 'meanDelay' : 'loss')))];
}

function settle(parsed: Parsed, scenario: Scenario): StudySettings {
  const isSatellite = 'satellite' in scenario;
  if (isSatellite) checkSatellite(parsed);
  checkNames(parsed, scenario);
  const by = parsed.by ?? (isSatellite ? 'simulation' : 'analysis');
  const offered = quantitiesFor(by, isSatellite);
  const asked = parsed.plot ?? defaultPlot(scenario);
  const lacking = asked.find((key) => !offered.includes(key));
  if (lacking) {
    const origin = isSatellite ? 'a satellite network' : by;
    throw new InputError(`${origin} doesn't give ${lacking}: choose from ${offered.join(', ')}`, 'plot');
  }
  // A growth study is judged on its target, so it always shows that.
  const judged = parsed.vary.some(({ field }) => isGrowth(field)) ? defaultPlot(scenario) : [];
  const methods = allMethods.map(({ key }) => key).filter((key) => (parsed.methods ?? FRONT_METHODS).includes(key));
  const defaults = { by, plot: [...new Set([...asked, ...judged])], methods };
  // Parsing again puts the keys in one order, so that settings can be compared as text.
  return { ...validate(studySchema, { ...parsed, ...defaults }), ...defaults };
}

/** Checks a study against its scenario. `planPoints` checks every combination of values. Throws an InputError. */
export function readStudy(definition: unknown, document: ScenarioDocument): Study {
  const scenario = parseScenario(document);
  const settings = settle(validate(studySchema, definition), scenario);
  const asked = settings.vary.reduce((count, { values, points }) => count * (values?.length ?? points), 1);
  if (asked > MAX_POINTS) {
    const limit = `the limit is ${formatCount(MAX_POINTS)}`;
    throw new InputError(`makes ${formatCount(asked)} points, and ${limit}: use fewer values`, 'vary');
  }
  const axes = readAxes(settings.vary, document);
  const pointCount = axes.reduce((count, { values }) => count * values.length, 1);
  return { settings, document, scenario, axes, pointCount };
}

/** Each parameter's place in its list of values, at a point. */
export function placesOf({ axes: [first, second] }: Study, index: number): number[] {
  return second ? [index % first.values.length, Math.floor(index / first.values.length)] : [index];
}

/** The share by which one of the growth fields grows the traffic at a point: none unless the study varies it. */
export function growthAt(study: Study, index: number, field: string): number {
  const which = study.axes.findIndex((axis) => axis.field === field);
  if (which < 0) return 0;
  const place = placesOf(study, index)[which];
  return parseGrowth((study.settings.vary[which].values ?? study.axes[which].values)[place]) ?? 0;
}
