import { cpSync, existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { describe, expect, test } from 'vitest';
import { parseScenario } from '../../src-engine/scenario/parse.ts';
import { headroom } from '../support/cli.ts';
import { scratchFolder } from '../support/session.ts';

const ROOT = fileURLToPath(new URL('../..', import.meta.url));
const PAGES = [
  'README.md',
  ...readdirSync(path.join(ROOT, 'docs')).flatMap((name) => (name.endsWith('.md') ? `docs/${name}` : [])),
];

const wordsOf = (line) =>
  [...line.replace(/\s+#.*/, '').matchAll(/"([^"]*)"|\S+/g)].map(([word, quoted]) => quoted ?? word);

describe.each(PAGES)('%s', (page) => {
  const text = readFileSync(path.join(ROOT, page), 'utf8');
  const blocks = [...text.matchAll(/^```(\w+) ?(\S*)\n([^]*?)^```/gm)].map(([, language, file, body]) => ({
    language,
    file,
    body,
  }));

  test('links to files that exist, and its examples work', async () => {
    const links = [...text.matchAll(/\]\((?!https?:|#)([^)#]+)/g)].map(([, link]) => link);
    expect(links.filter((link) => !existsSync(path.join(ROOT, path.dirname(page), link)))).toEqual([]);

    const folder = scratchFolder();
    cpSync(path.join(ROOT, 'resources'), path.join(folder, 'resources'), { recursive: true });
    for (const { language, file, body } of blocks) {
      if (file) writeFileSync(path.join(folder, file), body);
      if (language === 'json' && 'classes' in JSON.parse(body)) parseScenario(JSON.parse(body));
      const commands =
        language === 'sh'
          ? body
              .replace(/\\\n/g, '')
              .split('\n')
              .filter((line) => line.startsWith('headroom '))
          : [];
      for (const command of commands) {
        const { status, stderr } = await headroom(folder, ...wordsOf(command).slice(1));
        expect(status, `${command}\n${stderr}`).toBe(0);
      }
    }
  });
});
