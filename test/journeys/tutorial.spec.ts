import { readFileSync } from 'node:fs';
import { expect, test } from './app.ts';

test('the tutorial leads from the bundled capture to a report', async ({ app, page, ui }) => {
  const { button, field, region, tab } = ui;
  await app.drop('resources/examples/access-link/synthetic-office.pcap.gz');
  await button('10 ms').click();
  await button('Import and inspect').click();
  await expect(region('Summary')).toContainText('1.85 Mb/s');

  await button('Size a link for it').click();
  await field('Capacity').fill('5 Mb/s');
  await page.getByRole('textbox', { name: 'Loss', exact: true }).fill('1e-3');
  await expect(region('Recommendation')).toContainText('4.22 Mb/s');

  await tab('Studies').click();
  await button('Growth study').click();
  await expect(page.getByText('The target holds at 18% growth, and is missed at 20%.')).toBeVisible();

  await button('Export…').click();
  expect(readFileSync(await app.download(button('Export')), 'latin1')).toMatch(/^%PDF/);
});
