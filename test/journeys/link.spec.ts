import path from 'node:path';
import { expect, test } from './app.ts';

test('an example is answered, edited, simulated, and still there after a restart', async ({ app, page, ui }) => {
  const { button, chart, field, region, rule, tab } = ui;
  await expect(page.getByRole('heading', { name: 'Start here' })).toBeVisible();
  await app.expectAccessible();
  await app.openExample(/^Voice trunk/);
  const recommendation = region('Recommendation');
  await expect(recommendation).toContainText('2.52 Mb/s');
  await expect(rule('Mean')).toContainText('Unsafe');
  await expect(rule('E*')).toContainText(/2\.55 Mb\/s.*Safe/);

  await field('Mean on').fill('3 Mb/s');
  await expect(field('Mean on')).toHaveAccessibleDescription(/is a rate: give a time/);
  await expect(page.getByText('Stale.')).toBeVisible();
  await expect(recommendation).toContainText('2.52 Mb/s');
  await page.keyboard.press('ControlOrMeta+z');
  await expect(field('Mean on')).toHaveValue('352 ms');

  await field('Buffer').fill('100 kb');
  await expect(recommendation).toContainText('3.2 Mb/s');
  await page.keyboard.press('ControlOrMeta+Enter');
  const simulation = region('Simulation');
  await expect(simulation).toContainText('misses the target');
  const measures = await simulation.locator('dl').innerText();
  await expect(chart(/^Overflow against buffer/)).toBeVisible();
  await expect(chart(/^Loss against buffer/)).toBeVisible();
  await app.expectAccessible();
  await tab('Loss').press('ArrowRight');
  await expect(chart(/^Delay under each rule's capacity/)).toBeVisible();
  await expect(page.getByRole('table', { name: 'Delay quantiles' })).toContainText('E†');
  await tab('Utilization').click();
  await expect(chart(/^Utilization against buffer/)).toBeVisible();
  await page.emulateMedia({ colorScheme: 'dark' });
  await app.expectAccessible();

  await app.restart();
  await button(/Voice trunk\.headroom/).click();
  await expect(field('Buffer')).toHaveValue('100 kb');
  await expect(simulation.locator('dl')).toHaveText(measures, { useInnerText: true });
});

test('a scenario built from presets is audited by simulation, and a long run can be cancelled', async ({
  app,
  page,
  ui,
}) => {
  const { button, chart, field, region, rule } = ui;
  await button('New scenario').click();
  await field('Scenario name').fill('<b>Phones</b>');
  await field('Model').selectOption('ar1');
  await field('Sources').fill('20');
  await field('Capacity').fill('100 Mb/s');
  await field('Buffer').fill('8 Mb');
  await field('Overflow').fill('0.01');
  await expect(page.getByRole('navigation')).toContainText('<b>Phones</b>');
  await expect(rule('Peak')).toContainText('no peak rate');
  await expect(rule('E*')).toContainText('not audited');
  await button('Audit').click();
  await expect(rule('E*')).toContainText(/simulated.*Safe/);
  await expect(region('Recommendation')).toContainText('simulation has shown');

  await button('Simulation settings').click();
  await field('Precision').fill('0.0001');
  await field('Time limit').fill('1 h');
  await page.keyboard.press('Escape');
  await field('Capacity').fill('85 Mb/s');
  await button('Simulate').click();
  const simulation = region('Simulation');
  await expect(chart(/^The estimate as it settles/)).toBeVisible();
  await simulation.getByRole('button', { name: 'Cancel' }).click();
  await expect(simulation).toContainText('was cancelled');
  await expect(simulation).toContainText('Mean delay');
  await app.expectAccessible();
});

test('a dropped file of frame sizes is sized, and lives on in the project', async ({ app, page, ui }) => {
  const { button, field, region, rule } = ui;
  // Synthetic: a frame of 10 kB each second, and 1 kB otherwise.
  const file = app.write(
    'frames.dat',
    Array.from({ length: 5000 }, (_, frame) => (frame % 25 ? 1000 : 10_000)).join('\n'),
  );
  await app.drop(file);
  const dialog = page.getByRole('dialog');
  await dialog.getByLabel('Slot', { exact: true }).fill('40 ms');
  await dialog.getByLabel('Unit', { exact: true }).fill('B');
  await dialog.getByRole('button', { name: 'Import and size a link' }).click();
  // 20 ms is half a slot, so a large frame needs 80 kb in 60 ms: more buffer, too, than the link has now.
  await field('Buffer').fill('20 ms');
  await expect(page.getByRole('columnheader', { name: 'Capacity with 20 ms of buffer' })).toBeVisible();
  await expect(region('Recommendation')).toContainText('26.7 kb at 1.34 Mb/s');
  await field('Buffer').fill('40 kb');
  await expect(rule('Peak')).toContainText('2 Mb/s');
  // Half of a large frame can wait, so the other half must leave within its 40 ms.
  await expect(rule('Exact')).toContainText('1 Mb/s');
  await button('Simulate').click();
  await expect(region('Simulation')).toContainText('replay');

  await button(/^Project:/).click();
  await button(/^Save as/).click();
  await field('File').fill('Film study');
  await button('Save').click();
  await expect(page).toHaveTitle(/^Film study/);

  app.write('frames.dat', '');
  await app.restart(path.join(app.home, 'Film study.headroom'));
  await expect(page.getByRole('navigation')).toContainText('frames');
  await expect(rule('Exact')).toContainText('1 Mb/s');
  await expect(region('Simulation')).toContainText('replay');
});
