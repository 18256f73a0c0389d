import { LINE_END } from './import/decode.ts';

interface JsonFault {
  line: number;
  /** What is wrong, and the likely fix. */
  message: string;
}

/** Far more than any file needs, and far less than would overflow the stack of code that walks it. */
export const MAX_JSON_DEPTH = 64;

type Expected = 'value' | 'key' | 'colon' | 'comma' | 'end';

/** Punctuation, a text as far as its line's end, a bare word or number, or any other character. */
const TOKEN = /[{}[\]:,]|"[^"\\\r\n]*(?:\\.[^"\\\r\n]*)*"?|[\w.+-]+|[^ \t\r\n]/gu;
const LITERAL = /^(true|false|null|-?(0|[1-9]\d*)(\.\d+)?([eE][+-]?\d+)?)$/;
const CURLY_QUOTES = 'replace the curly quotes with straight ones (")';

/** Characters that are wrong wherever they stand outside a text. */
const STRAYS: [RegExp, string][] = [
  [/^[/#]/, 'JSON has no comments: remove this one'],
  [/^[“”„‘’«»＂]/, CURLY_QUOTES],
  [/^`/, 'remove the backticks, or replace them with double quotes (") round a text'],
  [/^'/, 'replace the single quotes with double ones (")'],
  [/^[\p{Z}\p{C}]/u, 'there is an invisible character, such as a no-break space: retype the spaces on this line'],
  [/^[！-～]/, 'there is a full-width character: retype it as a plain one'],
  [/^[−–—]/, 'replace the dash with a plain minus (-)'],
];

const shown = (token: string) => (token.length > 40 ? `${token.slice(0, 40)}…` : token);

function textFault(token: string): string | undefined {
  try {
    JSON.parse(token);
    return undefined;
  } catch {
    if (/\\[^"/bfnrtu]|\\u(?![\da-fA-F]{4})/.test(token.replaceAll('\\\\', '')))
      return 'write each backslash twice (\\\\), or use / in a path';
    if (token.length > 1 && /[^\\]"$/.test(token)) return 'a text holds a tab or a control character: remove it';
    return /[“”]/.test(token) ? CURLY_QUOTES : 'a text is not closed: end it with " on the same line';
  }
}

function wordFault(word: string): string {
  if (/^(true|false|null|none)$/i.test(word)) return `write ${word} as true, false or null, in small letters`;
  if (/^[+-]?(nan|inf(inity)?)$/i.test(word)) return `replace ${word} with a finite number`;
  if (/^[+-]?\.?\d/.test(word))
    return `${shown(word)} is not a JSON number: write it like 0.5 or 1e-6, or in double quotes if it has a unit`;
  return /^\w/.test(word) ? `put ${shown(word)} in double quotes` : `a value is missing before ${word}`;
}

/** Follows JSON's grammar token by token. */
class Grammar {
  expected: Expected = 'value';
  /** The brackets that are open, each with the keys met inside it and where. */
  readonly open: { closer: string; at: number; keys: Map<string, number> }[] = [];
  private previous = { token: '', at: 0 };
  private readonly text: string;

  constructor(text: string) {
    this.text = text;
  }

  lineAt(at: number): number {
    return this.text.slice(0, at).split(LINE_END).length;
  }

  take(token: string, at: number): JsonFault | undefined {
    const { previous } = this;
    const closes = token === '}' || token === ']';
    if (closes && previous.token === ',')
      return { line: this.lineAt(previous.at), message: `remove the trailing comma before ${token}` };
    const stray = token[0] === '"' ? textFault(token) : STRAYS.find(([pattern]) => pattern.test(token))?.[1];
    const message = stray ?? (closes ? this.close(token) : this.advance(token, at));
    this.previous = { token, at };
    return message === undefined ? undefined : { line: this.lineAt(at), message };
  }

  private endValue(): undefined {
    this.expected = this.open.length ? 'comma' : 'end';
  }

  private close(token: string): string | undefined {
    const inner = this.open.pop();
    if (!inner) return `this ${token} closes nothing: remove it, or an earlier one`;
    if (token !== inner.closer)
      return `the bracket opened on line ${this.lineAt(inner.at)} needs a ${inner.closer} before this ${token}`;
    const isEmpty = this.previous.at === inner.at;
    return isEmpty || this.expected === 'comma' ? this.endValue() : `a value is missing before ${token}`;
  }

  private advance(token: string, at: number): string | undefined {
    const inner = this.open.at(-1);
    if (this.expected === 'value') return this.value(token, at);
    if (!inner)
      return `${shown(token)} follows the last closing bracket: remove it, or a bracket that closes too early`;
    if (this.expected === 'key') return this.key(token, at, inner.keys);
    if (this.expected === 'colon') {
      this.expected = 'value';
      return token === ':' ? undefined : `put a colon after ${shown(this.previous.token)}`;
    }
    this.expected = inner.closer === '}' ? 'key' : 'value';
    if (token === ',') return undefined;
    return /\d$/.test(this.previous.token) && /^[\p{L}%]/u.test(token)
      ? 'put the number and its unit together in double quotes'
      : `a comma is missing after ${shown(this.previous.token)} on line ${this.lineAt(this.previous.at)}`;
  }

  private value(token: string, at: number): string | undefined {
    if (token !== '{' && token !== '[')
      return token[0] === '"' || LITERAL.test(token) ? this.endValue() : wordFault(token);
    if (this.open.length === MAX_JSON_DEPTH)
      return `brackets are nested more than ${MAX_JSON_DEPTH} deep: flatten them`;
    this.open.push({ closer: token === '{' ? '}' : ']', at, keys: new Map() });
    this.expected = token === '{' ? 'key' : 'value';
    return undefined;
  }

  private key(token: string, at: number, keys: Map<string, number>): string | undefined {
    if (/^\d/.test(token)) return 'write numbers with a decimal point and no commas, and names in double quotes';
    if (token === ',') return 'remove the extra comma';
    if (/^\w/.test(token)) return `put the name ${shown(token)} in double quotes`;
    if (token[0] !== '"') return `a name in double quotes, or a closing }, is missing before ${token}`;
    const key: string = JSON.parse(token);
    const first = keys.get(key);
    if (first !== undefined) return `${shown(token)} is repeated from line ${this.lineAt(first)}: keep one of the two`;
    keys.set(key, at);
    this.expected = 'colon';
    return undefined;
  }
}

/** The first syntax error or repeated key. JSON.parse gives no place for many errors, and drops a repeated key. */
export function findJsonFault(text: string): JsonFault | undefined {
  const grammar = new Grammar(text);
  for (const match of text.matchAll(TOKEN)) {
    const fault = grammar.take(match[0], match.index);
    if (fault) return fault;
  }
  if (grammar.expected === 'end') return undefined;
  const inner = grammar.open.at(-1);
  return {
    line: grammar.lineAt(text.trimEnd().length),
    message: inner
      ? `the file ends before the bracket opened on line ${grammar.lineAt(inner.at)} is closed: add the missing ${inner.closer}`
      : 'the file holds no value',
  };
}
