import { InputError } from '../input-error.ts';
import { valueAt, withValue, type Path } from '../scenario/field-path.ts';
import { isRecord, parseScenario } from '../scenario/parse.ts';
import type { ScenarioDocument } from '../scenario/schema.ts';
import type { Dimension, Quantity } from '../scenario/units.ts';
import { fieldsOf, type ScenarioField } from './fields.ts';
import { GROWTH_FIELDS, isGrowth, parseGrowth } from './growth-fields.ts';
import type { Unit } from './quantities.ts';
import type { Coordinate } from './result.ts';
import type { Parameter } from './schema.ts';

type Change = [path: Path, typed: unknown];

/** A parameter, with its range or list worked out against one scenario. */
export interface StudyAxis {
  field: string;
  label: string;
  /** Null where the values are names rather than numbers. */
  unit: Unit | null;
  log: boolean;
  values: Coordinate[];
  /** For each value, what it sets in the scenario. */
  changes: Change[][];
  /** The fields that change in step, as typed. */
  companions: { label: string; values: string[] }[];
}

const BARE_UNITS: Record<Dimension, string> = { size: 'b', rate: 'b/s', time: 's' };

export const typedText = (typed: unknown) => (typeof typed === 'string' ? typed : JSON.stringify(typed));

export function applyChanges(document: ScenarioDocument, changes: Change[]): ScenarioDocument {
  return changes.reduce((changed, [path, typed]) => withValue(changed, path, typed), document);
}

/** Reports the faults that `read` finds in a scenario as those of the study's `path`, which made it so. */
export function blaming<T>(path: string, setting: string, read: () => T): T {
  try {
    return read();
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const faults = error.problems.map((problem) => `${problem.path} ${problem.message}`.trim());
    throw new InputError(`with ${setting}, ${faults.join('; ')}`, path);
  }
}

function fieldNamed(fields: ScenarioField[], name: string, where: string): ScenarioField {
  const found = fields.find(({ field }) => field === name);
  if (found) return found;
  const known = fields.filter(({ isSingle }) => isSingle).map(({ field }) => field);
  const some = known.length > 40 ? [...known.slice(0, 40), '…'] : known;
  throw new InputError(`the scenario has no field ${name} to vary: use ${some.join(', ')}`, where);
}

function changesAt(parameter: Parameter, fields: ScenarioField[], where: string, typed: unknown, index: number) {
  const own: Change[] = isGrowth(parameter.field)
    ? []
    : [[fieldNamed(fields, parameter.field, `${where}.field`).path, typed]];
  const inStep = Object.entries(parameter.with ?? {}).map(([name, list]): Change => [
    fieldNamed(fields, name, `${where}.with`).path,
    list[index],
  ]);
  return [...own, ...inStep];
}

function spread(from: number, to: number, { points, scale }: Parameter, whole: boolean): number[] {
  const values = Array.from({ length: points }, (_, index) => {
    const share = index / (points - 1);
    const value = scale === 'log' ? from * (to / from) ** share : from * (1 - share) + to * share;
    // Rounding keeps the last bit of a machine's pow() out of the scenario.
    return whole ? Math.round(value) : Number(value.toPrecision(12));
  });
  return [...new Set(values)];
}

class AxisReader {
  private readonly parameter: Parameter;
  private readonly where: string;
  private readonly base: ScenarioDocument;
  private readonly fields: ScenarioField[];
  private readonly target?: ScenarioField;

  constructor(parameter: Parameter, where: string, base: ScenarioDocument, fields: ScenarioField[]) {
    this.parameter = parameter;
    this.where = where;
    this.base = base;
    this.fields = fields;
    if (!isGrowth(parameter.field)) this.target = fieldNamed(fields, parameter.field, `${where}.field`);
  }

  axis(): StudyAxis {
    const { parameter, where, fields } = this;
    const { field, values: list, labels } = parameter;
    const { typed, read } = list
      ? { typed: list, read: list.map((v, i) => this.read(v, `values[${i}]`, i)) }
      : this.range();
    const numbers = labels ? [] : read.flatMap((quantity) => quantity ?? []);
    const isNumeric = numbers.length === read.length && new Set(numbers.map(({ dimension }) => dimension)).size === 1;
    const values: Coordinate[] = isNumeric ? numbers.map(({ value }) => value) : (labels ?? typed.map(nameOf));
    const repeated = values.findIndex((value, index) => values.indexOf(value) < index);
    if (repeated >= 0) {
      throw new InputError(
        'repeats an earlier value: remove it, or name each in labels',
        `${where}.values[${repeated}]`,
      );
    }
    return {
      field,
      label: isGrowth(field) ? GROWTH_FIELDS[field] : (this.target?.label ?? field),
      unit: isNumeric ? this.unitOf(numbers[0]) : null,
      log: isNumeric && parameter.scale === 'log' && numbers.every(({ value }) => value > 0),
      values,
      changes: typed.map((value, index) => changesAt(parameter, fields, where, value, index)),
      companions: Object.entries(parameter.with ?? {}).map(([name, others]) => ({
        label: fieldNamed(fields, name, `${where}.with`).label,
        values: others.map(typedText),
      })),
    };
  }

  private range(): { typed: unknown[]; read: Quantity[] } {
    const { parameter, where } = this;
    const [from, to] = (['from', 'to'] as const).map((end) => {
      const quantity = this.read(parameter[end], end, 0);
      if (!quantity)
        throw new InputError(`${parameter.field} is not a number: give a list of values`, `${where}.${end}`);
      if (parameter.scale === 'log' && quantity.value <= 0) {
        throw new InputError('must be above 0 on a log scale', `${where}.${end}`);
      }
      return quantity;
    });
    const { dimension } = from;
    if (to.dimension !== dimension) throw new InputError(`must be a ${dimension}, as from is`, `${where}.to`);
    if (to.value === from.value) throw new InputError('must differ from the start of the range', `${where}.to`);
    const values = spread(from.value, to.value, parameter, this.target?.schema.integer ?? false);
    return {
      typed: values.map((value) => (dimension ? `${value} ${BARE_UNITS[dimension]}` : value)),
      read: values.map((value) => ({ value, dimension })),
    };
  }

  /** The scenario itself reads each value, so that units, cells and limits mean what they do there. */
  private read(typed: unknown, part: string, index: number): Quantity | undefined {
    const { parameter, where, target } = this;
    if (!target) {
      const value = parseGrowth(typed);
      if (value === undefined) throw new InputError('must be a growth above -100%, such as "25%"', `${where}.${part}`);
      return { value, dimension: null };
    }
    const document = applyChanges(this.base, changesAt(parameter, this.fields, where, typed, index));
    const scenario = blaming(`${where}.${part}`, `${target.field} = ${typedText(typed)}`, () =>
      parseScenario(document),
    );
    const value = valueAt(scenario, target.path);
    if (typeof value === 'number') return { value, dimension: target.schema.dimensions?.[0] ?? null };
    return isRecord(value) && 'dimension' in value ? (value as unknown as Quantity) : undefined;
  }

  private unitOf({ dimension }: Quantity): Unit {
    if (!this.target) return 'share';
    if (dimension) return dimension;
    if (this.target.path[0] === 'target') return 'probability';
    return this.target.schema.integer ? 'count' : 'number';
  }
}

/** A whole source or marginal goes by its model or type. */
function nameOf(typed: unknown): string {
  return isRecord(typed) ? typedText(typed.model ?? typed.type ?? typed) : typedText(typed);
}

export function readAxes(parameters: Parameter[], document: ScenarioDocument): StudyAxis[] {
  const fields = fieldsOf(document);
  const named = parameters.flatMap((parameter) => [parameter.field, ...Object.keys(parameter.with ?? {})]);
  const twice = named.find((field, index) => named.indexOf(field) < index);
  if (twice)
    throw new InputError(`${twice} is varied twice: choose another field`, `vary[${parameters.length - 1}].field`);

  const read = (base: ScenarioDocument) =>
    parameters.map((parameter, index) => new AxisReader(parameter, `vary[${index}]`, base, fields).axis());
  try {
    return read(document);
  } catch (error) {
    // A value may be valid only beside the other parameter's, as a scheduler is beside its threshold.
    const firsts = parameters.flatMap((parameter, index) =>
      changesAt(parameter, fields, `vary[${index}]`, parameter.values?.[0] ?? parameter.from, 0),
    );
    try {
      return read(applyChanges(document, firsts));
    } catch {
      throw error;
    }
  }
}
