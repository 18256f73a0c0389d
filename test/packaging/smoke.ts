import { expect } from '@playwright/test';
import { mkdtempSync, readFileSync } from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { serve } from '../support/serve.ts';

/** Away from the source, with a space and an accent in its name. */
export const newFolder = () => mkdtempSync(path.join(os.tmpdir(), 'headroom é '));

/**
 * What any packaged Headroom must do: start, analyse in a child, save, reopen and export. `start` gives a way to send a
 * request, and a way to quit.
 */
export async function smoke(home, start) {
  async function inOneLaunch(work) {
    const { send, quit } = await start();
    const call = async (name, input) => {
      const { output, failure } = await send({ id: name, name, input });
      expect(failure).toBeUndefined();
      return output;
    };
    return work(call).finally(quit);
  }

  const project = await inOneLaunch(async (call) => {
    const created = await call('project.create', { name: 'Débit' });
    await call('examples.add', { id: 'voice-trunk' });
    const [{ document }] = await call('scenarios.list');
    expect((await call('analysis.answer', { document })).recommendation).toMatch(/^2\.52 Mb\/s/);
    return created;
  });

  const report = path.join(home, 'report.pdf');
  await inOneLaunch(async (call) => {
    await call('project.open', { path: project.path });
    const [{ id }] = await call('scenarios.list');
    await call('export.report', {
      path: report,
      format: 'pdf',
      paper: 'a4',
      title: 'Smoke',
      scenarios: [{ id, runIds: [] }],
    });
  });
  expect(readFileSync(report, 'latin1')).toMatch(/^%PDF-[^]*%%EOF\s*$/);
}

/** The same through `headroom serve`, from the script at `command`. */
export function smokeWebHost(command) {
  const home = newFolder();
  return smoke(home, async () => {
    const { url, send, stop } = await serve(home, [], command);
    expect(await (await fetch(url)).text()).toContain('<title>Headroom</title>');
    return { send, quit: () => stop() };
  });
}
