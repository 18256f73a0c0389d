import AxeBuilder from '@axe-core/playwright';
import { test as base, expect } from '@playwright/test';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { serve } from '../support/serve.ts';

/** `app` is the built product in a home folder of its own. A journey fails on any error in the page. */
export const test = base.extend({
  /** The page's parts, by the names that a user sees. */
  ui: async ({ page }, use) => {
    const named = (role) => (name) => page.getByRole(role, { name, exact: true });
    await use({
      button: named('button'),
      tab: named('tab'),
      region: named('region'),
      chart: named('img'),
      field: (label) => page.getByLabel(label, { exact: true }),
      rule: (name) => page.getByRole('row').filter({ has: named('rowheader')(name) }),
    });
  },

  app: async ({ page }, use) => {
    const home = mkdtempSync(path.join(os.tmpdir(), 'headroom-journey-'));
    const errors = [];
    page.on('pageerror', (error) => errors.push(error.message));
    page.on('console', (message) => message.type() === 'error' && errors.push(message.text()));
    let server = await serve(home);
    await page.goto(server.url);

    await use({
      home,
      /** Quits, and starts again with these arguments to `headroom serve`. */
      async restart(...args) {
        await page.goto('about:blank');
        await server.stop();
        server = await serve(home, args);
        await page.goto(server.url);
      },
      openExample: (title) => page.getByRole('button', { name: title }).click(),
      write(name, content) {
        writeFileSync(path.join(home, name), content);
        return path.join(home, name);
      },
      async drop(file) {
        const dataTransfer = await page.evaluateHandle(
          ([name, base64]) => {
            const transfer = new DataTransfer();
            transfer.items.add(new File([Uint8Array.from(atob(base64), (byte) => byte.charCodeAt(0))], name));
            return transfer;
          },
          [path.basename(file), readFileSync(file).toString('base64')],
        );
        await page.getByRole('main').dispatchEvent('drop', { dataTransfer });
      },
      /** Clicks a button that saves a file, and gives the file's path. */
      async download(button) {
        const [saved] = await Promise.all([page.waitForEvent('download'), button.click()]);
        const file = path.join(home, saved.suggestedFilename());
        await saved.saveAs(file);
        return file;
      },
      async expectAccessible() {
        await expect(page.locator('[aria-busy="true"]')).toHaveCount(0);
        const { violations } = await new AxeBuilder({ page }).analyze();
        const serious = violations.filter(({ impact }) => impact === 'serious' || impact === 'critical');
        expect(serious.map(({ id, nodes }) => `${id}: ${nodes.map(({ html }) => html).join(' | ')}`)).toEqual([]);
      },
    });

    await page.goto('about:blank');
    await server.stop();
    rmSync(home, { recursive: true, force: true });
    expect(errors).toEqual([]);
  },
});

export { expect };
