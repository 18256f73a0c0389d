import { truncateSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { headroomWith } from '../support/cli.ts';
import { scratchFolder, VOICE_TRUNK } from '../support/session.ts';

const SMALL_HEAP = { NODE_OPTIONS: '--max-old-space-size=128' };
const [voice] = VOICE_TRUNK.classes;

const text = (content) => (file) => writeFileSync(file, content);
const json = (value) => text(JSON.stringify(value));
const scenario = (changes) => json({ ...VOICE_TRUNK, ...changes });
const study = (...vary) => json({ scenario: VOICE_TRUNK, vary });
const range = (field, points) => ({ field, from: 3e6, to: 4e6, points });
const nested = (levels) => '['.repeat(levels) + ']'.repeat(levels);

/** The file is sparse, so it takes no room. */
const sized = (start, bytes) => (file) => {
  writeFileSync(file, start);
  truncateSync(file, bytes);
};

function chainOf(states) {
  const generator = Array.from({ length: states }, (_, from) =>
    Array.from({ length: states }, (_, to) => (to === from ? 1 - states : 1)),
  );
  return { classes: [{ source: { model: 'markov-fluid', generator, rates: Array(states).fill(1) } }] };
}

test.each([
  ["a scenario file's size", 'analyze', sized('{}', 16e6 + 1), /limit of 16 MB/],
  ["a scenario's nesting", 'analyze', scenario({ link: JSON.parse(nested(13)) }), /more than 12 levels/],
  ["a file's nesting", 'sweep', text(nested(65)), /more than 64 deep/],
  ['nesting, by a file of nothing else', 'analyze', text(nested(8e6)), /more than 64 deep/],
  ['classes', 'analyze', scenario({ classes: Array(51).fill(voice) }), /at most 50 classes/],
  ['classes, by a million faulty ones', 'analyze', scenario({ classes: Array(1e6).fill(0) }), /at most 50 classes/],
  ['sources', 'analyze', scenario({ classes: [{ ...voice, count: 1e6 + 1 }] }), /count: .*at most 1,?000,?000/],
  ['states', 'analyze', scenario(chainOf(1001)), /generator: .*1,?000/],
  ['the values of a parameter', 'sweep', study(range('link.buffer', 2501)), /points: .*at most 2,?500/],
  ['study points', 'sweep', study(range('link.buffer', 41), range('link.capacity', 61)), /2,?500/],
  ["a table's size", 'trace', sized('time,bits\n' + '1,1\n'.repeat(1e5), 4e9 + 1), /more than 4 GB/],
  ["a table's columns", 'trace', text(`${Array(2001).fill(1)}\n`.repeat(5)), /over 2000 cells/],
  [
    "a trace's slots",
    'trace --slot 1 --kind packets --unit B',
    text('time,packet bytes\n0,100\n0.5,100\n0.7,90\n20000001,100\n'),
    /20,000,000/,
  ],
])('input past the limit on %s is refused', async (_, command, write, message) => {
  const folder = scratchFolder();
  write(path.join(folder, 'input'));
  const { status, stdout, stderr } = await headroomWith(SMALL_HEAP, folder, ...command.split(' '), 'input');
  expect(stderr).toMatch(message);
  expect({ status, stdout }).toEqual({ status: 2, stdout: '' });
});
