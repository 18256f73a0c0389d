import { pcapng } from '../main/import/synthetic-captures.ts';
import { expect, test } from './app.ts';

test('a dropped table is asked about, previewed, and sized', async ({ app, page, ui }) => {
  const { region } = ui;
  const rows = Array.from({ length: 600 }, (_, i) => `${1.7e9 + i};${i % 2 ? '1,5' : '2,5'};9`).toSpliced(100, 2);
  const file = app.write('uplink.csv', ['Zeit;<b>In</b>;Out', ...rows].join('\r\n'));
  const dialog = page.getByRole('dialog');
  const size = dialog.getByRole('button', { name: 'Import and size a link' });

  await app.drop(file);
  await expect(dialog.getByText('the file holds several series')).toBeVisible();
  await expect(size).toBeDisabled();
  await dialog.getByLabel('Column', { exact: true }).selectOption({ label: '2 "<b>In</b>"' });
  await dialog.getByRole('button', { name: 'Mbit/s' }).click();
  await expect(dialog.getByText('2 Mb/s', { exact: true })).toBeVisible();
  await expect(dialog.getByText('1 gap, missing 2 slots')).toBeVisible();
  await app.expectAccessible();

  await dialog.getByLabel('Slot', { exact: true }).fill('1.5 s');
  await expect(dialog.getByText("Slot must be the file's own step of 1 s")).toBeVisible();
  await expect(size).toBeDisabled();
  await dialog.getByLabel('Slot', { exact: true }).fill('');
  await size.click();
  await expect(page.getByText('598 slots of 1 s, mean 2 Mb/s')).toBeVisible();
  await expect(region('Recommendation')).toContainText('Mb/s');
});

test('a capture offers its interfaces, a bad file names its line, and cancelling stores nothing', async ({
  app,
  page,
}) => {
  const packets = Array.from({ length: 2000 }, (_, i) => ({
    source: i % 2,
    ticks: 1000 * i,
    wire: i % 2 ? 250 : 1000,
  }));
  const dialog = page.getByRole('dialog');

  await app.drop(app.write('router.pcapng', pcapng([{ name: 'wan' }, { name: 'lan' }], packets)));
  await dialog.getByRole('button', { name: '10 ms' }).click();
  await expect(dialog.getByText('5 Mb/s', { exact: true })).toHaveCount(2);
  await dialog.getByLabel('Interface').selectOption({ label: '1 "lan" (1,000 packets)' });
  await expect(dialog.getByText('1 Mb/s', { exact: true })).toHaveCount(2);
  await dialog.getByRole('button', { name: 'Cancel' }).click();

  await app.drop(app.write('sizes.txt', '5\n6\nseven\n8\n'));
  await expect(dialog.getByRole('alert')).toContainText('line 3: "seven" is not a number');
  await page.keyboard.press('Escape');
  await expect(page.getByText(/router|sizes\.txt/)).toHaveCount(0);
});
