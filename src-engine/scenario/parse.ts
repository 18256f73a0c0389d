import { InputError } from '../input-error.ts';
import {
  DEFAULT_CELL_BITS,
  linkScenarioSchema,
  satelliteScenarioSchema,
  SCENARIO_FORMAT,
  type LinkScenario,
  type Scenario,
} from './schema.ts';
import { parseQuantity } from './units.ts';
import { validate } from './validate.ts';

const MAX_NESTING = 12;
const CELLS = /^(.{0,40}?)\s*cells?\s*(\/\s*s(?:ec)?)?\s*$/i;
const FREE_TEXT_FIELDS = new Set(['name', 'notes', 'file', 'column', 'timeColumn', 'series', 'sheet', 'interface']);

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

function cellBitsOf(document: Record<string, unknown>): number {
  const medium = document.satellite ?? document.link;
  const cell = isRecord(medium) ? medium.cell : undefined;
  const parsed = typeof cell === 'string' || typeof cell === 'number' ? parseQuantity(cell) : '';
  return typeof parsed === 'string' || parsed.value <= 0 ? DEFAULT_CELL_BITS : parsed.value;
}

/** The cell is the one unit whose size the scenario itself sets, so it is turned into bits before fields are read. */
function expandCells(value: unknown, cellBits: number, depth = 0): unknown {
  if (depth > MAX_NESTING) throw new InputError(`The scenario is nested more than ${MAX_NESTING} levels deep.`);
  if (Array.isArray(value)) return value.map((item) => expandCells(item, cellBits, depth + 1));
  if (isRecord(value)) {
    return Object.fromEntries(
      Object.entries(value).map(([key, item]) => [
        key,
        key === 'cell' || FREE_TEXT_FIELDS.has(key) ? item : expandCells(item, cellBits, depth + 1),
      ]),
    );
  }
  const match = typeof value === 'string' ? CELLS.exec(value) : null;
  const cells = match ? parseQuantity(match[1].trim() || 1) : '';
  if (!match || typeof cells === 'string' || cells.dimension) return value;
  return `${cells.value * cellBits} ${match[2] ? 'b/s' : 'b'}`;
}

/** Checks a scenario document and turns its quantities into bare numbers. Throws an InputError. */
export function parseScenario(document: unknown): Scenario {
  if (!isRecord(document)) throw new InputError('A scenario is a JSON object with link, target and classes.');
  if (typeof document.format === 'number' && document.format > SCENARIO_FORMAT) {
    throw new InputError(`${document.format} is from a newer Headroom: update to read this scenario`, 'format');
  }
  const expanded = expandCells(document, cellBitsOf(document));
  return 'satellite' in document ? validate(satelliteScenarioSchema, expanded) : validate(linkScenarioSchema, expanded);
}

export function requireLink(scenario: Scenario): LinkScenario {
  if ('link' in scenario) return scenario;
  throw new InputError('the sizing rules are for a link: simulate a satellite scenario instead', 'satellite');
}

export function parseLinkScenario(document: unknown): LinkScenario {
  return requireLink(parseScenario(document));
}
