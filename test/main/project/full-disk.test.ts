// Each test serves Headroom in a mount namespace of its own, where its home is a small tmpfs, and fills that.
import Database from 'better-sqlite3';
import { spawnSync } from 'node:child_process';
import { hash } from 'node:crypto';
import { readdirSync, readFileSync, rmSync, statfsSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { HEADROOM } from '../../support/cli.ts';
import { serve } from '../../support/serve.ts';
import { scratchFolder, VOICE_TRUNK } from '../../support/session.ts';

const DISK_BYTES = 2 ** 21;
const MOUNT = `mount -t tmpfs -o size=${DISK_BYTES} tmpfs "$0" && mkdir "$0/tmp" && TMPDIR="$0/tmp" exec "$@"`;
const FULL = /couldn't be written, as the disk is full: free some space/;

/** Every file and folder, but for SQLite's journal, which is scratch space, and the empty folders of uploads. */
function contentsOf(folder) {
  return readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    const file = path.join(folder, entry.name);
    if (entry.isDirectory()) return [...(entry.name.startsWith('headroom-') ? [] : [file]), ...contentsOf(file)];
    return file.endsWith('-journal') ? [] : `${file} ${hash('sha256', readFileSync(file))}`;
  });
}

async function onSmallDisk({ skip }) {
  const [home, roomy] = [scratchFolder(), scratchFolder()];
  const launcher = ['unshare', '--map-root-user', '--mount', 'sh', '-c', MOUNT, home];
  const trial = process.platform === 'linux' ? spawnSync(launcher[0], [...launcher.slice(1), 'true']) : undefined;
  skip(trial?.status !== 0, `no tmpfs can be mounted here: ${trial?.error ?? trial?.stderr ?? 'this is not Linux'}`);

  const server = await serve(home, [], HEADROOM, launcher);
  onTestFinished(() => server.stop());
  /** The disk as the server sees it. */
  const disk = (name = '') => path.join(`/proc/${server.pid}/root`, home, name);
  const { call } = server;
  const project = await call('project.create', { name: 'Link' });
  await call('scenarios.add', { document: VOICE_TRUNK });
  const trace = { path: path.join(roomy, 'sizes.txt'), options: { slot: 1, unit: 'B' } };
  writeFileSync(trace.path, '100\n250\n'.repeat(5000));

  function fill(spareBytes = 0) {
    const { bavail, bsize, blocks } = statfsSync(disk());
    expect(blocks * bsize).toBe(DISK_BYTES);
    writeFileSync(disk('filler'), Buffer.alloc(bavail * bsize - spareBytes));
  }
  const free = () => rmSync(disk('filler'));

  /** With no room, and with too little, `attempt` fails in words and changes no file. With room it succeeds. */
  async function failsUntilFreed(attempt) {
    for (const spareBytes of [0, 8192]) {
      fill(spareBytes);
      const before = contentsOf(disk());
      const attempted = attempt();
      await expect(attempted).rejects.toThrow(FULL);
      await expect(attempted).rejects.not.toThrow('.partial');
      expect(contentsOf(disk())).toEqual(before);
      free();
    }
    return attempt();
  }
  return { ...server, home, disk, project, trace, fill, free, failsUntilFreed };
}

/** The run begins with room, and ends without. */
async function endRunOnFullDisk({ call, route, fill }) {
  const events = (await fetch(route('events'))).body.pipeThrough(new TextDecoderStream());
  const nextEvent = async (wanted) => {
    let text = '';
    for await (const more of events.values({ preventCancel: true })) if (wanted.test((text += more))) return text;
  };
  const options = { method: 'plain', precision: 1e-4, maxTime: '1 h' };
  await call('scenarios.add', { document: { ...VOICE_TRUNK, link: { capacity: '2.4 Mb/s', buffer: '100 kb' } } });
  const { id } = await call('runs.start', { scenarioId: 2, kind: 'simulation', options });
  await nextEvent(/"partial":\{/);
  fill();
  await call('runs.cancel', { id });
  expect(await nextEvent(/"status":"failed"[^]*\n\n/)).toMatch(FULL);
  return { id, nextEvent };
}

test('Save as on another disk takes a run that this one had no room for', async (context) => {
  const server = await onSmallDisk(context);
  const { id } = await endRunOnFullDisk(server);
  await server.call('project.saveAs', { path: path.join(scratchFolder(), 'Elsewhere'), replace: false });
  const { status, result } = await server.call('runs.get', { id });
  expect(status).toBe('cancelled');
  expect(result.overflow.value).toBeGreaterThan(0);
});

test('an edit, an import and a run wait for room, and the project stays sound', async (context) => {
  const server = await onSmallDisk(context);
  const { call, route, disk, project, trace, fill, free, failsUntilFreed } = server;
  const edited = { id: 1, document: { ...VOICE_TRUNK, notes: 'é'.repeat(10_000) } };
  await failsUntilFreed(() => call('scenarios.save', edited));
  await failsUntilFreed(async () => {
    const upload = { method: 'POST', body: readFileSync(trace.path) };
    const { failure } = await (await fetch(`${route('upload')}&name=sizes.txt`, upload)).json();
    if (failure) throw new Error(failure.message);
  });
  await failsUntilFreed(() => call('traces.import', trace));

  const { id, nextEvent } = await endRunOnFullDisk(server);
  free();
  await nextEvent(/"status":"cancelled"/);

  await call('project.close');
  fill();
  await expect(call('project.open', project)).rejects.toThrow(FULL);
  free();
  await call('project.open', project);
  expect((await call('scenarios.list'))[0]).toEqual(edited);
  expect(await call('traces.list')).toMatchObject([{ name: 'sizes.txt', count: 10_000 }]);
  expect((await call('runs.get', { id })).result.overflow.value).toBeGreaterThan(0);
  await call('project.close');
  expect(new Database(readFileSync(disk('Link.headroom'))).pragma('integrity_check', { simple: true })).toBe('ok');
});

test('a new project, Save as and every export leave what was there', async (context) => {
  const { call, home, disk, project, trace, failsUntilFreed } = await onSmallDisk(context);
  const second = await failsUntilFreed(() => call('project.create', { name: 'Second' }));
  expect(second.name).toBe('Second');
  await call('project.open', project);
  await failsUntilFreed(() => call('project.saveAs', { path: second.path, replace: true }));
  expect(await call('scenarios.list')).toEqual([{ id: 1, document: VOICE_TRUNK }]);

  const source = { model: 'trace', file: (await call('traces.import', trace)).name };
  const { id } = await call('scenarios.add', { document: { ...VOICE_TRUNK, classes: [{ source }] } });
  const study = await call('studies.add', {
    scenarioId: id,
    definition: { vary: [{ field: 'link.buffer', values: [1] }] },
  });
  await failsUntilFreed(() => call('studies.export', { id: study.id, folder: 'cluster', shards: 1 }));

  for (const [name, input, start] of [
    ['export.report', { format: 'csv', scenarios: [{ id: 1, runIds: [] }] }, /^\ufeffTable,/],
    ['export.scenario', { id }, /^\{/],
    ['sources.generate', { document: VOICE_TRUNK, options: { slots: 2000, slot: 0.01 } }, /^time,bits/],
  ]) {
    writeFileSync(disk('out'), 'earlier');
    await failsUntilFreed(() => call(name, { ...input, path: path.join(home, 'out') }));
    expect(readFileSync(disk('out'), 'utf8')).toMatch(start);
  }
});
