import { existsSync } from 'node:fs';
import { expect, test } from './app.ts';

test('a study is drawn, goes out of date, is overlaid and is exported', async ({ app, page, ui }) => {
  const { button, chart, field, tab } = ui;
  await app.openExample('Voice trunk');
  await tab('Studies').click();
  await button('Growth study').click();
  // The exact solver admits 103 of these calls, and the example has 100.
  await expect(page.getByText('The target holds at 3% growth, and is missed at 4%.')).toBeVisible();

  await button('New study').click();
  await expect(button('Run 13 points')).toBeVisible();
  const first = page.getByRole('group', { name: 'Parameter 1' });
  await first.getByLabel('To', { exact: true }).fill('1 Mb/s');
  await expect(first.getByRole('alert')).toContainText('is a rate');
  await first.getByLabel('From').fill('100 kb');
  await first.getByLabel('To', { exact: true }).fill('1 Mb');
  await first.getByLabel('Points').fill('2');
  await button('Run 2 points').click();
  await expect(page.getByText('2 points, by analysis.')).toBeVisible();
  await page.getByText('The numbers').click();
  await expect(page.getByRole('table', { name: 'Capacity needed' })).toContainText(/3\.19[89] Mb\/s/);
  await app.expectAccessible();

  await field('Sources').fill('90');
  await expect(page.getByText('The scenario has changed since')).toBeVisible();
  await button('Run 2 points').click();
  await expect(page.getByText('The scenario has changed since')).toBeHidden();

  await button('Add a second parameter').click();
  await page.getByLabel('Show as').selectOption('a heat map');
  await button('Run 6 points').click();
  await expect(chart(/Capacity needed: Exact.*Darker is more/)).toBeVisible();

  await button('Export for a cluster…').click();
  await page.getByLabel('New folder').fill(`${app.home}/cluster`);
  await page.getByRole('dialog').getByRole('button', { name: 'Export' }).click();
  await expect(page.getByText('Its README.txt says')).toBeVisible();
  expect(existsSync(`${app.home}/cluster/slurm.sh`)).toBe(true);
  await button('Done').click();

  await button('All runs').click();
  await expect(page.getByRole('row', { name: /#2 Study/ })).toContainText('Scenario changed');
  await page.getByLabel('Choose #2 Study').check();
  await page.getByLabel('Choose #3 Study').check();
  await app.expectAccessible();
  await button('Overlay 2').click();
  await expect(page.getByRole('row', { name: 'Voice: Sources 100 90' })).toBeVisible();
  await button('Back to the list').click();

  await button('#2 Study').click();
  await page.getByLabel('Run name').fill('Before');
  await page.getByLabel('Run notes').fill('<b>all calls</b>');
  await button('Delete').click();
  await expect(button('#2 Before')).toBeHidden();
  await button('Undo').click();
  await expect(page.getByLabel('Run notes')).toHaveValue('<b>all calls</b>');
  await button('Run again').click();
  await expect(page.getByText(/^#5 · Voice trunk/)).toBeVisible();
  await expect(page.getByRole('row', { name: 'Voice: Sources 100 90' })).toBeVisible();
});
