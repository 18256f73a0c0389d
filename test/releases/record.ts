// At each release, `node test/releases/record.ts` adds a folder that every later release is held to.
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { gzipSync } from 'node:zlib';
import { Client, newSession } from '../../src-main/cli/client.ts';
import { APP_VERSION } from '../../src-main/paths.ts';
import { COMMANDS, contentsOf, runCommands } from './contract.ts';

const release = path.join(import.meta.dirname, APP_VERSION);
// Fails if the release has been recorded: a promise is never rewritten.
mkdirSync(release);
const folder = mkdtempSync(path.join(os.tmpdir(), 'headroom-release-'));
process.env.HEADROOM_HOME = folder;
const firstItems = (_, value) => (Array.isArray(value) ? value.slice(0, 1) : value);
writeFileSync(path.join(release, 'commands.json'), JSON.stringify(await runCommands(folder, COMMANDS), firstItems));

const session = newSession();
const client = new Client(session);
session.openProject(path.join(folder, 'merged.headroom'), 'edit');
const load = async (file) => (await client.loadScenario(path.join(folder, file))).id;
const quick = { precision: 0.3, maxTime: '1 h' };
const [video, recorded, satellite] = [
  await load('video.json'),
  await load('recorded.json'),
  await load('satellite.json'),
];
const variants = [{ scheduler: 'pooled', requests: 'pre-assigned' }];
await client.run(video, 'audit', quick);
await client.run(video, 'simulation', { ...quick, rules: ['e-star'] });
await client.run(video, 'dimension', { ...quick, find: 'capacity' });
await client.run(video, 'admission', { ...quick, find: 'sources' });
await client.run(recorded, 'analysis', {});
await client.run(satellite, 'satellite', quick);
await client.run(satellite, 'satellite-sweep', { ...quick, maxTime: '10 s', variants });
await client.run(satellite, 'satellite-terminals', { ...quick, maxTime: '10 s', variants });
writeFileSync(path.join(release, 'project.json.gz'), gzipSync(JSON.stringify(await contentsOf(session))));
await session.project.copyTo(path.join(release, 'project.headroom'));
session.close();
rmSync(folder, { recursive: true });
