import { InputError, type Problem } from '../../src-engine/input-error.ts';
import type { TraceOptionName } from '../../src-engine/scenario/trace-options.ts';
import type { Choice, TraceReading } from '../../src-shared/trace-reading.ts';

const CHOICES_LISTED = 12;

/** What a reader learns besides the series. It outlives a refusal, so the app can show the guess beside a question. */
export class Notes {
  readonly warnings: string[] = [];
  readonly reading: TraceReading = { format: '', applicable: [], found: {}, choices: {} };

  warn(message: string): void {
    this.warnings.push(message);
  }

  applies(...options: TraceOptionName[]): void {
    this.reading.applicable = [...new Set([...this.reading.applicable, ...options])];
  }

  found(option: TraceOptionName, value: string): void {
    this.applies(option);
    this.reading.found[option] = value;
  }

  offer(option: TraceOptionName, choices: Choice[]): void {
    this.applies(option);
    this.reading.choices[option] = choices;
  }

  /** The error that asks for `option`. */
  question(option: TraceOptionName, message: string): InputError {
    this.applies(option);
    return new InputError(message, option);
  }

  /** For those who see no form: ends a question with the choices on offer. A unit's has its own examples. */
  withChoices({ path, message }: Problem): Problem {
    const labels =
      path === 'unit' ? [] : (this.reading.choices[path as TraceOptionName] ?? []).map(({ label }) => label);
    const more = labels.length > CHOICES_LISTED ? `, and ${labels.length - CHOICES_LISTED} more` : '';
    const list = `${path === 'slot' ? 'Try' : 'Choose from'} ${labels.slice(0, CHOICES_LISTED).join(', ')}${more}`;
    return { path, message: labels.length ? `${message}. ${list}` : message };
  }
}

export function plainChoices(values: Iterable<string>): Choice[] {
  return [...values].map((value) => ({ value, label: value }));
}

/** A file's text, made short and safe for a terminal. */
export function quoted(text: string): string {
  const printable = text.trim().replace(/\p{Cc}/gu, ' ');
  return `"${printable.length > 60 ? `${printable.slice(0, 60)}…` : printable}"`;
}

export function lineFault(line: number, message: string): InputError {
  return new InputError(message, `line ${line}`);
}

/** The index of the item that `wanted` names: by name, else by number counting from `first`. -1 if there is none. */
export function indexByNameOrNumber(names: string[], wanted: string | number, first = 1): number {
  const plain = (name: string) => name.normalize('NFKC').replace(/\s+/g, ' ').trim();
  const text = plain(String(wanted));
  const exact = typeof wanted === 'string' && text ? names.findIndex((name) => plain(name) === text) : -1;
  if (exact >= 0) return exact;
  if (/^\d+$/.test(text)) return Number(text) - first < names.length ? Math.max(-1, Number(text) - first) : -1;
  return text ? names.findIndex((name) => plain(name).toLowerCase() === text.toLowerCase()) : -1;
}
