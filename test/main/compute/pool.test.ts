import { fileURLToPath } from 'node:url';
import { expect, onTestFinished, test, vi } from 'vitest';
import { InputError } from '../../../src-engine/input-error.ts';
import { Compute } from '../../../src-main/compute/compute.ts';
import { forkChild } from '../../../src-main/compute/fork.ts';
import { Pool } from '../../../src-main/compute/pool.ts';
import { Cancelled } from '../../../src-shared/failure.ts';
import { isAlive } from '../../support/processes.ts';

const spawn = forkChild(fileURLToPath(new URL('faulty-child.ts', import.meta.url)), ['--max-old-space-size=64']);

function poolOf(size, patience) {
  const pool = new Pool(spawn, size, patience);
  onTestFinished(() => pool.close());
  return (name, more) => pool.run({ name, input: {}, seriesIds: [], signal: new AbortController().signal, ...more });
}

test('a child stays warm, even after refusing its input', async () => {
  const run = poolOf(1);
  const pid = await run('pid');
  const error = await run('refuse').catch((reason) => reason);
  expect(error).toBeInstanceOf(InputError);
  expect(error.problems).toEqual([{ path: 'link.capacity', message: 'must be above 0' }]);
  expect(await run('pid')).toBe(pid);
  expect(pid).not.toBe(process.pid);
});

test.each(['die', 'hog'])('a child that does "%s" fails its own task alone, and is replaced', async (task) => {
  const run = poolOf(1);
  const [before, failed, after] = await Promise.allSettled([run('pid'), run(task), run('pid')]);
  expect(failed.reason.message).toMatch(/died .* killed, or ran out of memory/);
  expect(after.value).toBeTypeOf('number');
  expect(after.value).not.toBe(before.value);
});

test('a child that hangs is stopped', async () => {
  const run = poolOf(1);
  const pid = await run('pid');
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
  const hung = run('hang');
  vi.advanceTimersByTime(300_000);
  vi.useRealTimers();
  await expect(hung).rejects.toThrow(/no sign of life for 300 s/);
  await expect.poll(() => isAlive(pid), { timeout: 30_000 }).toBe(false);
  expect(await run('pid')).not.toBe(pid);
});

test('cancelling stops the task in hand and drops those that wait', async () => {
  const run = poolOf(1, { graceMs: 0, silenceMs: 300_000 });
  const controller = new AbortController();
  const started = Promise.withResolvers();
  const running = run('spin', { signal: controller.signal, onProgress: (_, pid) => started.resolve(Number(pid)) });
  const waiting = run('hang', { signal: controller.signal });
  const pid = await started.promise;
  controller.abort();
  await Promise.all([running, waiting].map((task) => expect(task).rejects.toBeInstanceOf(Cancelled)));
  expect(await run('pid')).not.toBe(pid);
});

test('a series is sent to a child once', async () => {
  const run = poolOf(1);
  const loadSeries = vi.fn(() => ({ slotSeconds: 1, bits: Float64Array.of(1, 2, 3) }));
  const work = { input: { seriesId: 'a' }, seriesIds: ['a'], loadSeries };
  expect([await run('sum', work), await run('sum', work)]).toEqual([6, 6]);
  expect(loadSeries).toHaveBeenCalledOnce();
});

test('live work never waits for a run', async () => {
  const compute = new Compute(spawn, 1);
  const { signal } = new AbortController();
  const endless = compute.workers('batch', signal).run('hang', {});
  expect(await compute.workers('live', signal).run('pid', {})).toBeTypeOf('number');
  compute.close();
  await expect(endless).rejects.toBeInstanceOf(Cancelled);
});
