import { z } from 'zod';
import { parseQuantity, UNIT_EXAMPLES, type Dimension, type Quantity } from './units.ts';

/** What a parameter says about itself. Forms, the JSON Schema and the docs' tables are all built from this. */
export interface About {
  title: string;
  /** One line, shown beside the field. */
  description: string;
}

export interface Range {
  above?: number;
  atLeast?: number;
  below?: number;
  atMost?: number;
}

/** Wide enough for any link, and narrow enough that squares and products of quantities stay finite. */
const SMALLEST = 1e-12;
const LARGEST = 1e18;

function rangeFault(value: number, { above, atLeast, below, atMost }: Range): string | undefined {
  if (above !== undefined && value <= above) return `must be above ${above}`;
  if (atLeast !== undefined && value < atLeast) return `must be at least ${atLeast}`;
  if (below !== undefined && value >= below) return `must be below ${below}`;
  if (atMost !== undefined && value > atMost) return `must be at most ${atMost.toLocaleString('en-US')}`;
  return undefined;
}

function magnitudeFault(value: number): string | undefined {
  const outside = value !== 0 && (Math.abs(value) < SMALLEST || Math.abs(value) > LARGEST);
  return outside ? 'must lie between 1e-12 and 1e18 bits, bits a second or seconds' : undefined;
}

/** A quantity of any of `dimensions`; a bare number is of the first. With none, a pure number. */
export function quantity(dimensions: Dimension[], about: About, range: Range = { above: 0 }) {
  const examples = dimensions.map((dimension) => `a ${dimension} such as "${UNIT_EXAMPLES[dimension]}"`);
  const wanted = examples.join(' or ') || 'a number';
  return z
    .union([z.number(), z.string()], {
      error: (issue) => (issue.input === undefined ? `is missing: give ${wanted}` : `must be ${wanted}`),
    })
    .transform((input, context): Quantity => {
      const refuse = (message: string) => {
        context.addIssue({ code: 'custom', message, continue: false });
        return z.NEVER;
      };
      const parsed = parseQuantity(input);
      if (typeof parsed === 'string') return refuse(`${parsed}: give ${wanted}`);
      if (parsed.dimension && !dimensions.includes(parsed.dimension)) {
        return refuse(`"${input}" is a ${parsed.dimension}: give ${wanted}`);
      }
      const fault = rangeFault(parsed.value, range) ?? (dimensions.length ? magnitudeFault(parsed.value) : undefined);
      if (fault) return refuse(`${fault}, not ${input}`);
      return { value: parsed.value, dimension: parsed.dimension ?? dimensions[0] ?? null };
    })
    .meta({ ...about, dimensions, range });
}

function scalar(dimensions: Dimension[], about: About, range: Range) {
  return quantity(dimensions, about, range).transform(({ value }) => value);
}

/** Bits a second. Positive unless a range is given; so are `size` and `time`. */
export const rate = (about: About, range: Range = { above: 0 }) => scalar(['rate'], about, range);
/** Bits. */
export const size = (about: About, range: Range = { above: 0 }) => scalar(['size'], about, range);
/** Seconds. */
export const time = (about: About, range: Range = { above: 0 }) => scalar(['time'], about, range);

export const number = (about: About, range: Range = {}) => scalar([], about, range);

export function integer(about: About, range: Range) {
  return number(about, range).refine(Number.isInteger, 'must be a whole number').meta({ integer: true });
}

export function choice<const Options extends readonly [string, ...string[]]>(options: Options, about: About) {
  return z.enum(options, { error: `must be one of ${options.join(', ')}` }).meta({ ...about });
}

export function text(about: About, maxLength = 200) {
  return z
    .string({ error: (issue) => (issue.input === undefined ? 'is missing' : 'must be text, in quotes') })
    .max(maxLength, `must be at most ${maxLength} characters long`)
    .meta({ ...about });
}

/** An object that refuses unknown fields, and names the ones it knows. */
export function group<Shape extends z.ZodRawShape>(shape: Shape) {
  const known = Object.keys(shape).join(', ');
  return z.strictObject(shape, {
    error: (issue) => {
      if (issue.code === 'unrecognized_keys') return `is not a known field: use ${known}`;
      return `${issue.input === undefined ? 'is missing: give' : 'must be'} an object with ${known}`;
    },
  });
}
