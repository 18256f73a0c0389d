import path from 'node:path';
import { expect, it } from 'vitest';
import { headroom } from '../../support/cli.ts';
import { folderWith, testSession } from '../../support/session.ts';

const DAYS = 'date,bits\n01/02/2024,3\n02/02/2024,1\n03/02/2024,4\n05/02/2024,2\n';

it('`headroom trace` asks by flag, and answers for a window with the warnings of the import', async () => {
  const folder = folderWith({ 'trace.csv': DAYS });
  expect(await headroom(folder, 'trace', 'trace.csv')).toMatchObject({
    status: 2,
    stderr: expect.stringMatching('--date-order: is needed'),
  });
  const { stdout } = await headroom(folder, 'trace', 'trace.csv', '--date-order', 'dmy', '--from', '1 d', '--json');
  const summary = JSON.parse(stdout);
  expect(summary).toMatchObject({ count: 3, slot: 86_400, totalBits: 7 });
  expect(summary.warnings[0]).toMatch('1 gap');
});

it('a preview stores nothing, and a deleted trace can be brought back', async () => {
  const folder = folderWith({ 'trace.csv': DAYS });
  const session = testSession(folder);
  await session.call('project.create', { name: 'Traces' });
  const input = { path: path.join(folder, 'trace.csv'), options: { dateOrder: 'dmy' } };
  expect((await session.call('traces.preview', input)).problems).toEqual([]);
  expect(await session.call('traces.list')).toEqual([]);

  const trace = await session.call('traces.import', input);
  await session.call('traces.setDeleted', { id: trace.id, deleted: true });
  expect(await session.call('traces.list')).toEqual([]);
  await session.call('traces.setDeleted', { id: trace.id, deleted: false });
  expect(await session.call('traces.list')).toEqual([trace]);
});
