import { readFileSync } from 'node:fs';
import { expect, test } from './app.ts';

test('a report, a chart and a scenario file are saved, and the file comes back in', async ({ app, page, ui }) => {
  const { button, region } = ui;
  const download = (name) => app.download(button(name));

  await app.openExample(/^Voice trunk/);
  await button('Save the chart “Overflow against buffer”').click();
  expect(readFileSync(await download('Data (CSV)'), 'utf8')).toContain('Series,Buffer (bit),Overflow');

  await page.keyboard.press('ControlOrMeta+e');
  await expect(page.getByRole('dialog').getByRole('checkbox', { name: 'Voice trunk' })).toBeChecked();
  await app.expectAccessible();
  const report = await download('Export');
  expect(report).toMatch(/Voice trunk\.pdf$/);
  expect(readFileSync(report, 'latin1')).toMatch(/^%PDF/);

  await button('Scenario actions').click();
  await app.drop(await download('Save as a scenario file…'));
  await expect(page.getByRole('navigation').getByRole('button', { name: 'Voice trunk', exact: true })).toHaveCount(2);
  await expect(region('Recommendation')).toContainText('2.52 Mb/s');
});
