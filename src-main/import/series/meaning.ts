import { InputError, type Problem } from '../../../src-engine/input-error.ts';
import type { TraceKind } from '../../../src-engine/scenario/trace-options.ts';
import { parseUnit, type Quantity } from '../../../src-engine/scenario/units.ts';
import type { Job } from '../format.ts';
import { plainChoices } from '../notes.ts';
import type { Measurements } from './measurements.ts';

const SIZE_UNITS = ['B', 'bit', 'kB', 'kbit', 'MB', 'Mbit', 'GB', 'Gbit', 'KiB', 'MiB', 'GiB'];
const RATE_UNITS = ['bit/s', 'B/s', 'kbit/s', 'Mbit/s', 'Gbit/s', 'kB/s', 'MB/s'];

function unitName({ value, dimension }: Quantity): string {
  const names = dimension === 'rate' ? RATE_UNITS : SIZE_UNITS;
  return names.find((name) => parseUnit(name)?.value === value) ?? `${value} ${dimension === 'rate' ? 'bit/s' : 'bit'}`;
}

/** Whether the values only ever rise, but for a rare wrap or restart (or only ever fall, if the newest is first). */
function looksLikeCounter(values: Float64Array): boolean {
  let [rises, falls] = [0, 0];
  const length = Math.min(values.length, 10_000);
  for (let i = 1; i < length; i++) {
    if (values[i] > values[i - 1]) rises++;
    else if (values[i] < values[i - 1]) falls++;
  }
  return Math.max(rises, falls) >= Math.max(8, length / 4) && Math.min(rises, falls) <= 0.1 * (rises + falls);
}

function chooseUnit({ unit: stated, unitInCells }: Measurements, { options, notes }: Job): Quantity | undefined {
  notes.applies('unit');
  if (!stated || stated.dimension === 'time') return options.unit;
  notes.found('unit', unitName(stated));
  const given = options.unit;
  if (!given || (given.value === stated.value && given.dimension === stated.dimension)) return stated;
  if (unitInCells) {
    notes.warn(`The values carry their own units, so the unit given (${unitName(given)}) was not used.`);
    return stated;
  }
  notes.warn(`The file gives its unit as ${unitName(stated)}; ${unitName(given)} was used, as you asked.`);
  return given;
}

function chooseKind(data: Measurements, unit: Quantity | undefined, { options, notes }: Job): TraceKind | undefined {
  notes.applies('kind');
  if (options.kind) return options.kind;
  const cumulative = looksLikeCounter(data.values);
  // Exports keep a counter's name on the rate that they derive from it.
  if (data.kind === 'counter' && !cumulative && unit?.dimension === 'rate') return 'rates';
  const ask = (message: string) => notes.question('kind', message);
  if (data.kind === 'counter' && !cumulative && data.values.length > 8) {
    throw ask("is needed: the column has a counter's name, but its values often fall. Say counter, amounts or rates");
  }
  if (!data.kind && cumulative && unit?.dimension !== 'rate') {
    if (data.times)
      throw ask('is needed: the values run one way, as a counter does. Say counter, or else amounts or rates');
    notes.warn('The values run one way, as a counter does. If they are running totals, set the kind to counter.');
  }
  const kind = data.kind ?? (unit && (unit.dimension === 'rate' ? 'rates' : 'amounts'));
  if (kind) notes.found('kind', kind);
  return kind;
}

function unitProblem(kind: TraceKind | undefined, unit: Quantity | undefined, { notes }: Job): Problem | undefined {
  const [sizes, rates] =
    kind === 'gaps' ? [['64 B', '500 B', '1500 B'], []] : [SIZE_UNITS.slice(0, 2), RATE_UNITS.slice(0, 4)];
  notes.offer('unit', plainChoices(kind === 'rates' ? rates : kind ? sizes : [...sizes, ...rates]));
  const wanted =
    kind === 'rates'
      ? 'a rate such as Mb/s'
      : kind
        ? 'a size such as B (bytes) or b (bits)'
        : 'a size such as B (bytes) or b (bits), or a rate such as Mb/s';
  if (!unit) {
    const message =
      kind === 'gaps'
        ? 'is needed: give the size of one packet, such as 500 B'
        : `is needed, as the file doesn't say what a value of 1 means: give ${wanted}`;
    return { path: 'unit', message };
  }
  if ((unit.dimension === 'rate') === (kind === 'rates')) return undefined;
  return {
    path: 'unit',
    message: `is a ${unit.dimension}, which doesn't fit the kind "${kind}": give ${wanted}, or another kind`,
  };
}

/** Settles what the values mean from the file and the user's word, or asks for all that is missing at once. */
export function meaningOf(data: Measurements, job: Job): { kind: TraceKind; unitBits: number } {
  const unit = chooseUnit(data, job);
  const kind = chooseKind(data, unit, job);
  const problems = [unitProblem(kind, unit, job)].filter((problem) => problem !== undefined);
  const ofPackets = kind === 'gaps' || kind === 'packets';
  job.notes.applies('slot');
  if (!ofPackets && !data.times && !data.slotSeconds && !job.options.slot) {
    problems.push({
      path: 'slot',
      message: "is needed, as the file doesn't say how long each value covers: give a time such as 40 ms",
    });
  }
  if (problems.length || !kind || !unit) throw new InputError(problems);
  return { kind, unitBits: unit.value };
}
