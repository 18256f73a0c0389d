import { expect, test } from './app.ts';

test('finds the least capacity and the most sources by simulation', async ({ app, page }) => {
  await app.openExample('Voice trunk');
  await page.getByRole('tab', { name: 'Dimension' }).click();
  const panel = page.getByRole('region', { name: 'Dashboards' });
  const timeout = 60_000;

  await panel.getByRole('button', { name: 'Find the least capacity' }).click();
  await expect(panel.getByText(/Mb\/s meets the target/)).toBeVisible({ timeout });
  await expect(panel.getByRole('table', { name: 'Links tried' })).toContainText('precise, rare-event');
  await expect(panel.getByRole('img', { name: /The links that were tried/ })).toBeVisible();
  await app.expectAccessible();

  await panel.getByRole('button', { name: 'Find the most sources' }).click();
  await expect(panel.getByText(/The link meets the target .* with \d+ sources of Voice/)).toBeVisible({ timeout });
});
