import { readFileSync } from 'node:fs';
import { expect, test } from './app.ts';

test('the tutorial leads from the bundled capture to a report', async ({ app, page }) => {
  const button = (name) => page.getByRole('button', { name, exact: true });
  await app.drop('resources/examples/access-link/synthetic-office.pcap.gz');
  await button('10 ms').click();
  await button('Import and inspect').click();
  await expect(page.getByRole('region', { name: 'Summary' })).toContainText('1.85 Mb/s');

  await button('Size a link for it').click();
  await page.getByLabel('Capacity', { exact: true }).fill('5 Mb/s');
  await page.getByRole('textbox', { name: 'Loss', exact: true }).fill('1e-3');
  await expect(page.getByRole('region', { name: 'Recommendation' })).toContainText('4.22 Mb/s');

  await page.getByRole('tab', { name: 'Studies' }).click();
  await button('Growth study').click();
  await expect(page.getByText('The target holds at 18% growth, and is missed at 20%.')).toBeVisible();

  await button('Export…').click();
  const [report] = await Promise.all([page.waitForEvent('download'), button('Export').click()]);
  expect(readFileSync(await report.path(), 'latin1')).toMatch(/^%PDF/);
});
