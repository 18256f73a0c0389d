import { expect, test } from './app.ts';

test('the admissible region of two classes, with its axes swapped and every method', async ({ app, page, ui }) => {
  const { button, chart, tab } = ui;
  await app.openExample('10 video + 100 voice');
  await tab('Region').click();
  await expect(chart(/Admissible region.*small enough to solve/)).toBeVisible();

  await page.getByRole('combobox', { name: 'Across' }).selectOption('Voice');
  await expect(page.getByRole('combobox', { name: /^Up/ }).locator('option:checked')).toHaveText('Video');
  const asked = page.waitForRequest((request) => /"across":1.*"cde"/.test(request.postData() ?? ''));
  await button('More boundaries').click();
  await asked;
  await app.expectAccessible();
});
