import fc from 'fast-check';
import { expect, test } from 'vitest';
import { findJsonFault } from '../../src-main/json-fault.ts';

test.for([
  ['"a": 1,\n', /trailing comma/],
  ['"a": [1, 2,]', /trailing comma/],
  ['"a": 1 // one', /no comments/],
  ['“a”: 1', /curly quotes/],
  ['"a": "b”', /curly quotes/],
  ["'a': 1", /single quotes/],
  ['a: 1', /put the name a in double quotes/],
  ['"a" 1', /colon after "a"/],
  ['"a": 1 "b": 2', /comma is missing after 1/],
  ['"a": 10 Mb/s', /number and its unit/],
  ['"a": 0,5', /decimal point/],
  ['"a": .5', /like 0\.5/],
  ['"a": NaN', /finite number/],
  ['```', /backticks/],
  ['"a": True', /small letters/],
  ['"a":\u00a01', /no-break space/],
  ['"a": "C:\\data\\x.csv"', /backslash twice/],
  ['"a": "b', /not closed/],
  ['"a": [1}', /needs a \]/],
  ['"form\\u0061t": 2', /repeated from line 2/],
])('%j is named with its line and its fix', ([line, fix]) => {
  for (const end of ['\n', '\r\n', '\r'])
    expect(findJsonFault(['{', '"format": 1,', line, '}'].join(end))).toEqual({
      line: 3,
      message: expect.stringMatching(fix),
    });
});

test('a file that is cut off names the open bracket', () => {
  expect(findJsonFault('{\n"a": [\n1\n')).toEqual({ line: 3, message: expect.stringMatching(/line 2.*missing \]/) });
});

test('one key may stand in several objects', () => {
  expect(findJsonFault('{"a": {"a": 1}, "b": [{"a": 1}, {"a": 2}]}')).toBeUndefined();
});

test('it agrees with JSON.parse on which edited documents are sound', () => {
  const parses = (text) => {
    try {
      JSON.parse(text);
      return true;
    } catch {
      return false;
    }
  };
  const typed = fc.constantFrom('', ...'{}[]:,"\\ \n\t0-.ea/\u2028');
  fc.assert(
    fc.property(fc.json({ maxDepth: 3 }), fc.nat(), fc.nat(1), typed, (json, place, removed, added) => {
      const at = place % json.length;
      const text = json.slice(0, at) + added + json.slice(at + removed);
      const fault = findJsonFault(text);
      fc.pre(!fault?.message.includes('is repeated'));
      expect(fault === undefined).toBe(parses(text));
    }),
    { seed: 1, numRuns: 2000 },
  );
});
