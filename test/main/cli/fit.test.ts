import { expect, test } from 'vitest';
import { autoregressive } from '../../engine/statistics/synthetic.ts';
import { headroom } from '../../support/cli.ts';
import { folderWith } from '../../support/session.ts';

function fit(values, ...flags) {
  const folder = folderWith({ 'frames.txt': values.join('\n') });
  return headroom(folder, 'fit', 'frames.txt', '--slot', '1 s', '--unit', 'kb', ...flags);
}

test('the source that fit prints is ready to paste into a scenario', async () => {
  const { stdout } = await fit(autoregressive(0.8)(2000, 1).bits, '--model', 'ar1');
  expect(stdout).toMatch(/^AR\(1\) .*loss/);
  const { source } = JSON.parse(`{${stdout.trim().split('\n').at(-1)}}`);
  expect(source.correlation).toBeCloseTo(0.8, 1);

  const scenario = { link: { capacity: '12 kb/s', buffer: '5 s' }, target: { loss: 1e-4 }, classes: [{ source }] };
  const analysis = await headroom(folderWith({ 'link.json': scenario }), 'analyze', 'link.json', '--json');
  expect(JSON.parse(analysis.stdout).meanRate / 10_000).toBeCloseTo(1, 1);
});

test('a constant trace gets a reason in place of a source', async () => {
  const { status, stdout } = await fit(Array(100).fill(7), '--model', 'tes', '--json');
  expect(status).toBe(0);
  expect(JSON.parse(stdout)).toMatchObject({ source: null, notApplicable: expect.stringMatching(/constant/) });
});

test('an unknown model is refused under its flag', async () => {
  expect(await fit([1, 2], '--model', 'arima')).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/--model: must be one of/),
  });
});
