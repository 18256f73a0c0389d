import Database from 'better-sqlite3';
import { readdirSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from './app.ts';

test('a scenario that opens invalid can be mended, and one of the wrong shape deleted', async ({ app, page, ui }) => {
  const { button, field, region } = ui;
  await app.openExample(/^Voice trunk/);
  await field('Buffer').fill('lots');
  await button(/^Project:/).click();
  await button(/^Close project/).click();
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
  await expect(region('Recommendation')).toContainText('3.2 Mb/s');

  const untitled = page.getByRole('navigation').getByRole('button', { name: 'Untitled' });
  for (let left = misshapen.length; left > 0; left--) {
    await expect(untitled).toHaveCount(left);
    await untitled.first().click();
    await expect(page.getByRole('alert')).toContainText('too damaged to edit');
    await button('Delete this scenario').click();
  }
  await expect(untitled).toHaveCount(0);
});

test("an edit that can't be saved says so, holds back a run, and is saved later or elsewhere", async ({
  app,
  page,
  ui,
}) => {
  const { button, field, tab } = ui;
  await app.openExample(/^Voice trunk/);
  const failure = { kind: 'internal', message: 'The disk is full.' };
  let isFull = true;
  await page.route('**/api/call*', (route) => {
    const { name } = route.request().postDataJSON();
    if (name === 'project.saveAs') isFull = false;
    return isFull && name === 'scenarios.save' ? route.fulfill({ json: { failure } }) : route.continue();
  });
  await field('Buffer').fill('100 kb');
  const complaint = page.getByText('Your edit is not saved. The disk is full.');
  await expect(complaint).toBeVisible();
  await button('Simulate').click();
  await expect(page.getByText(failure.message, { exact: true })).toBeVisible();

  isFull = false;
  await button('Try again').click();
  await expect(complaint).toBeHidden();

  isFull = true;
  await field('Capacity').fill('3 Mb/s');
  await expect(complaint).toBeVisible();
  await page.keyboard.press('ControlOrMeta+Shift+s');
  await field('File').fill('Elsewhere');
  await button('Save').click();
  await expect(page.getByText(/^Now working in/)).toBeVisible();
  await page.reload();
  await expect(page).toHaveTitle(/^Elsewhere/);
  await expect(field('Buffer')).toHaveValue('100 kb');
  await expect(field('Capacity')).toHaveValue('3 Mb/s');
  await tab('Runs').click();
  await expect(page.getByText('No runs yet')).toBeVisible();
});
