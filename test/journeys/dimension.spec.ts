import { expect, test } from './app.ts';

test('finds the least capacity and the most sources by simulation', async ({ app, ui }) => {
  const { region, tab } = ui;
  await app.openExample('Voice trunk');
  await tab('Dimension').click();
  const panel = region('Dashboards');

  await panel.getByRole('button', { name: 'Find the least capacity' }).click();
  await expect(panel.getByText(/Mb\/s meets the target/)).toBeVisible();
  await expect(panel.getByRole('table', { name: 'Links tried' })).toContainText('precise, rare-event');
  await expect(panel.getByRole('img', { name: /The links that were tried/ })).toBeVisible();
  await app.expectAccessible();

  await panel.getByRole('button', { name: 'Find the most sources' }).click();
  await expect(panel.getByText(/The link meets the target .* with \d+ sources of Voice/)).toBeVisible();
});
