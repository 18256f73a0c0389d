import { writeFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from './app.ts';

const row = (page, rule) =>
  page.getByRole('row').filter({ has: page.getByRole('rowheader', { name: rule, exact: true }) });
const field = (page, name) => page.getByLabel(name, { exact: true });
const button = (page, name) => page.getByRole('button', { name, exact: true });
const chart = (page, title) => page.getByRole('img', { name: title });
const tab = (page, name) => page.getByRole('tab', { name, exact: true });

test('an example is answered, edited, simulated, and still there after a restart', async ({ page, app }) => {
  await expect(page.getByRole('heading', { name: 'Start here' })).toBeVisible();
  await app.expectAccessible();
  await app.openExample(/^Voice trunk/);
  const recommendation = page.getByRole('region', { name: 'Recommendation' });
  await expect(recommendation).toContainText('2.52 Mb/s');
  await expect(row(page, 'Mean')).toContainText('Unsafe');
  await expect(row(page, 'E*')).toContainText(/2\.55 Mb\/s.*Safe/);

  await field(page, 'Mean on').fill('3 Mb/s');
  await expect(field(page, 'Mean on')).toHaveAccessibleDescription(/is a rate: give a time/);
  await expect(page.getByText('Stale.')).toBeVisible();
  await expect(recommendation).toContainText('2.52 Mb/s');
  await page.keyboard.press('ControlOrMeta+z');
  await expect(field(page, 'Mean on')).toHaveValue('352 ms');

  await field(page, 'Buffer').fill('100 kb');
  await expect(recommendation).toContainText('3.2 Mb/s');
  await page.keyboard.press('ControlOrMeta+Enter');
  const simulation = page.getByRole('region', { name: 'Simulation' });
  await expect(simulation).toContainText('misses the target');
  const measures = await simulation.locator('dl').innerText();
  await expect(chart(page, /^Overflow against buffer/)).toBeVisible();
  await expect(chart(page, /^Loss against buffer/)).toBeVisible();
  await app.expectAccessible();
  await tab(page, 'Loss').press('ArrowRight');
  await expect(chart(page, /^Delay under each rule's capacity/)).toBeVisible();
  await expect(page.getByRole('table', { name: 'Delay quantiles' })).toContainText('E†');
  await tab(page, 'Utilization').click();
  await expect(chart(page, /^Utilization against buffer/)).toBeVisible();
  await page.emulateMedia({ colorScheme: 'dark' });
  await app.expectAccessible();

  await app.restart();
  await page.getByRole('button', { name: /Voice trunk\.headroom/ }).click();
  await expect(field(page, 'Buffer')).toHaveValue('100 kb');
  await expect(simulation.locator('dl')).toHaveText(measures, { useInnerText: true });
});

test('a scenario built from presets is audited by simulation, and a long run can be cancelled', async ({
  page,
  app,
}) => {
  await button(page, 'New scenario').click();
  await field(page, 'Scenario name').fill('<b>Phones</b>');
  await field(page, 'Model').selectOption('ar1');
  await field(page, 'Sources').fill('20');
  await field(page, 'Capacity').fill('100 Mb/s');
  await field(page, 'Buffer').fill('8 Mb');
  await field(page, 'Overflow').fill('0.01');
  await expect(page.getByRole('navigation')).toContainText('<b>Phones</b>');
  await expect(row(page, 'Peak')).toContainText('no peak rate');
  await expect(row(page, 'E*')).toContainText('not audited');
  await button(page, 'Audit').click();
  await expect(row(page, 'E*')).toContainText(/simulated.*Safe/);
  await expect(page.getByRole('region', { name: 'Recommendation' })).toContainText('simulation has shown');

  await button(page, 'Simulation settings').click();
  await field(page, 'Precision').fill('0.0001');
  await field(page, 'Time limit').fill('1 h');
  await page.keyboard.press('Escape');
  await field(page, 'Capacity').fill('85 Mb/s');
  await button(page, 'Simulate').click();
  const simulation = page.getByRole('region', { name: 'Simulation' });
  await expect(chart(page, /^The estimate as it settles/)).toBeVisible();
  await simulation.getByRole('button', { name: 'Cancel' }).click();
  await expect(simulation).toContainText('was cancelled');
  await expect(simulation).toContainText('Mean delay');
  await app.expectAccessible();
});

test('a dropped file of frame sizes is sized, and lives on in the project', async ({ page, app }) => {
  // Synthetic: a frame of 10 kB each second, and 1 kB otherwise.
  const file = path.join(app.home, 'frames.dat');
  writeFileSync(file, Array.from({ length: 5000 }, (_, frame) => (frame % 25 ? 1000 : 10_000)).join('\n'));
  await app.drop(file);
  const dialog = page.getByRole('dialog');
  await dialog.getByLabel('Slot', { exact: true }).fill('40 ms');
  await dialog.getByLabel('Unit', { exact: true }).fill('B');
  await dialog.getByRole('button', { name: 'Import and size a link' }).click();
  await field(page, 'Buffer').fill('40 kb');
  await expect(row(page, 'Peak')).toContainText('2 Mb/s');
  // Half of a large frame can wait, so the other half must leave within its 40 ms.
  await expect(row(page, 'Exact')).toContainText('1 Mb/s');
  await button(page, 'Simulate').click();
  await expect(page.getByRole('region', { name: 'Simulation' })).toContainText('replay');

  await page.getByRole('button', { name: /^Project:/ }).click();
  await page.getByRole('button', { name: /^Save as/ }).click();
  await field(page, 'File').fill('Film study');
  await button(page, 'Save').click();
  await expect(page).toHaveTitle(/^Film study/);

  writeFileSync(file, '');
  await app.restart(path.join(app.home, 'Film study.headroom'));
  await expect(page.getByRole('navigation')).toContainText('frames');
  await expect(row(page, 'Exact')).toContainText('1 Mb/s');
  await expect(page.getByRole('region', { name: 'Simulation' })).toContainText('replay');
});
