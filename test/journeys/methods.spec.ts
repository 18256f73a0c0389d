import { expect, test } from './app.ts';

test('the admissible region of two classes, with its axes swapped and every method', async ({ app, page }) => {
  await app.openExample('10 video + 100 voice');
  await page.getByRole('tab', { name: 'Region' }).click();
  await expect(page.getByRole('img', { name: /Admissible region.*small enough to solve/ })).toBeVisible();

  await page.getByRole('combobox', { name: 'Across' }).selectOption('Voice');
  await expect(page.getByRole('combobox', { name: /^Up/ }).locator('option:checked')).toHaveText('Video');
  const asked = page.waitForRequest((request) => /"across":1.*"cde"/.test(request.postData() ?? ''));
  await page.getByRole('button', { name: 'More boundaries' }).click();
  await asked;
  await app.expectAccessible();
});
