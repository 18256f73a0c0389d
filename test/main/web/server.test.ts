import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import http from 'node:http';
import path from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { startWebHost } from '../../../src-main/web/server.ts';
import { scratchFolder, testSession } from '../../support/session.ts';

async function started() {
  const folder = scratchFolder();
  mkdirSync(path.join(folder, 'site/assets'), { recursive: true });
  writeFileSync(path.join(folder, 'site/index.html'), 'the page');
  writeFileSync(path.join(folder, 'site/assets/app.js'), 'the script');
  writeFileSync(path.join(folder, 'private.txt'), 'private');
  const host = await startWebHost(testSession(folder), 0, path.join(folder, 'site'));
  onTestFinished(() => host.close());
  const { port, search, hostname } = new URL(host.url);
  // Not fetch, which would tidy the path and set Host itself.
  const request = (target, { body, ...options } = {}) =>
    new Promise((resolve, reject) => {
      const method = body === undefined ? 'GET' : 'POST';
      const answered = async (response) =>
        resolve({ status: response.statusCode, headers: response.headers, text: (await response.toArray()).join('') });
      http
        .request({ host: '127.0.0.1', port, path: target, method, ...options }, answered)
        .on('error', reject)
        .end(body);
    });
  return { host, folder, hostname, port, token: search, request };
}

const call = (name, input) => ({ body: JSON.stringify({ id: '1', name, input }) });

test('serves the page on loopback, under a strict policy', async () => {
  const { request, token, hostname } = await started();
  const { text, headers } = await request(`/${token}`);
  expect([hostname, text]).toEqual(['127.0.0.1', 'the page']);
  expect(headers['content-security-policy']).toMatch(/default-src 'none'; script-src 'self';/);
  expect((await request('/assets/app.js')).text).toBe('the script');
});

test('refuses a missing or wrong token, and a foreign Host or Origin', async () => {
  const { request, token, port } = await started();
  const state = call('app.state');
  expect((await request(`/api/call${token}`, state)).status).toBe(200);
  for (const [target, options] of [
    ['/', {}],
    ['/api/events', {}],
    ['/api/call', state],
    [`/api/call${token}x`, state],
    ['/assets/../api/call', state],
    [`/api/call${token}`, { ...state, headers: { host: `elsewhere.test:${port}` } }],
    [`/api/call${token}`, { ...state, headers: { origin: 'http://elsewhere.test' } }],
    [`/api/call${token}`, { ...state, headers: { origin: 'null' } }],
  ]) {
    expect((await request(target, options)).status, target).toBe(403);
  }
});

test('serves nothing outside its assets', async () => {
  const { request, token, folder } = await started();
  const download = `/api/download${token}&path=${encodeURIComponent(path.join(folder, 'private.txt'))}`;
  for (const target of [
    `/../private.txt${token}`,
    '/assets/..%2f..%2fprivate.txt',
    '/assets/%2e%2e/%2e%2e/private.txt',
    download,
  ]) {
    expect((await request(target)).status, target).toBeGreaterThanOrEqual(400);
  }
});

test('returns failures as data', async () => {
  const { request, token } = await started();
  for (const options of [call('scenarios.list'), call('constructor'), { body: '{' }]) {
    expect(JSON.parse((await request(`/api/call${token}`, options)).text).failure.message).toBeTruthy();
  }
});

test('an upload keeps its name but not its folders, and goes when the host stops', async () => {
  const { request, token, host } = await started();
  const { output } = JSON.parse(
    (await request(`/api/upload${token}&name=../../d%C3%A9bit.csv`, { body: '1\n2\n' })).text,
  );
  expect(output).toMatch(/headroom-\w+.débit\.csv$/);
  expect(readFileSync(output, 'utf8')).toBe('1\n2\n');
  await host.close();
  expect(existsSync(output)).toBe(false);
});

test('an error names an upload as the user knows it, not by its temporary path', async () => {
  const { request, token } = await started();
  await request(`/api/call${token}`, call('project.create', { name: 'Uploads' }));
  const study = JSON.stringify({ scenario: 'trunk.json', vary: [{ field: 'link.buffer', values: [1] }] });
  for (const [body, message] of [
    ['{', /^study\.json is not valid JSON/],
    [study, /^scenario: trunk\.json was not found/],
  ]) {
    const { output } = JSON.parse((await request(`/api/upload${token}&name=study.json`, { body })).text);
    const { text } = await request(`/api/call${token}`, call('studies.importFile', { path: output }));
    expect(JSON.parse(text).failure.message).toMatch(message);
  }
});

test('a port in use is named', async () => {
  const { port, folder } = await started();
  await expect(startWebHost(testSession(), Number(port), folder)).rejects.toThrow(/--port: \d+ is in use/);
});
