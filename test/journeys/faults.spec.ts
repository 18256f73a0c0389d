import Database from 'better-sqlite3';
import { readdirSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from './app.ts';

test('a scenario that opens invalid can be mended, and one of the wrong shape deleted', async ({ page, app }) => {
  const button = (name) => page.getByRole('button', { name, exact: true });
  await app.openExample(/^Voice trunk/);
  await page.getByLabel('Buffer', { exact: true }).fill('lots');
  await page.getByRole('button', { name: /^Project:/ }).click();
  await page.getByRole('button', { name: /^Close project/ }).click();
  await expect(page.getByRole('navigation')).toBeHidden();

  const name = readdirSync(app.home, { recursive: true }).find((entry) => entry.endsWith('.headroom'));
  const file = path.join(app.home, name);
  const db = new Database(file);
  const misshapen = [null, { name: { toString: 1 }, classes: 7 }, { link: [], target: 1, classes: [null] }];
  for (const document of misshapen)
    db.prepare('INSERT INTO scenarios (document) VALUES (?)').run(JSON.stringify(document));
  db.close();
  await app.restart(file);

  await expect(page.getByText('No answer yet.')).toBeVisible();
  await app.expectAccessible();
  await button('Go to the field').click();
  await page.keyboard.press('ControlOrMeta+a');
  await page.keyboard.type('100 kb');
  await expect(page.getByRole('region', { name: 'Recommendation' })).toContainText('3.2 Mb/s');

  const untitled = page.getByRole('navigation').getByRole('button', { name: 'Untitled' });
  for (let left = misshapen.length; left > 0; left--) {
    await expect(untitled).toHaveCount(left);
    await untitled.first().click();
    await expect(page.getByRole('alert')).toContainText('too damaged to edit');
    await button('Delete this scenario').click();
  }
  await expect(untitled).toHaveCount(0);
});
