import { fractional } from '../engine/statistics/synthetic.ts';
import { expect, test } from './app.ts';

test('from a dropped trace to a validated model in a scenario', async ({ app, page, ui }) => {
  const { button, chart, field, region, tab } = ui;
  const rows = Array.from(
    fractional(0.85)(1500, 1).bits,
    (value, i) => `${1_700_000_000 + 10 * i},${Math.round(20_000 * (value - 5))}`,
  );
  await app.drop(app.write('synthetic.csv', ['time,bytes', ...rows].join('\n')));
  await button('Import and inspect').click();

  const summary = region('Summary');
  await expect(summary).toContainText('1,500 slots of 10 s');
  await expect(summary).toContainText('γ never settles');
  await expect(chart(/^Q-Q plot/)).toBeVisible();
  await tab('Hurst H').click();
  await expect(page.getByRole('row', { name: /^Whittle/ })).toContainText(/0\.8\d\d/);

  await test.step('the window follows the busy hour, the keyboard and a drag', async () => {
    await button('Busy hour').click();
    await expect(summary).toContainText('360 slots of 10 s');
    await field('From').fill('2 h');
    await field('To').fill('1 h');
    await expect(page.getByRole('alert')).toHaveText(/To: must be later than from/);
    await button('Whole trace').click();
    await expect(summary).toContainText('1,500 slots');
    const { x, y, width } = await chart(/^Rate over time/).boundingBox();
    await page.mouse.move(x + 0.3 * width, y + 80);
    await page.mouse.down();
    await page.mouse.move(x + 0.62 * width, y + 80, { steps: 3 });
    await page.mouse.up();
    await expect(summary).toContainText(/[45]\d\d slots of 10 s/);
  });

  await test.step('fitting can be cancelled, and ranks the models', async () => {
    // The first request is held back, so that there is time to cancel on any machine.
    await page.route('**/*', (route) => route.request().postData()?.includes('measure.fit') || route.continue());
    await button('Fit all models').click();
    await button('Cancel').click();
    await page.unrouteAll();
    await button('Fit all').click();
    await expect(chart(/^Loss at/)).toHaveCount(3);
    await app.expectAccessible();
  });

  await test.step("the chosen model's γ is shown beside its estimate", async () => {
    await button('Use in a scenario: AR(1)').click();
    await expect(page.getByLabel('Scenario name')).toHaveValue('AR(1) fitted to synthetic.csv');
    await tab('Burstiness γ').click();
    await expect(page.getByText(/The model's true γ is .* γ settles after/)).toBeVisible();
    await expect(chart(/^E\* against the window/)).toBeVisible();
  });

  await test.step('deleting the trace can be undone', async () => {
    await button('synthetic.csv').click();
    await button('Delete this trace').click();
    await expect(button('synthetic.csv')).toHaveCount(0);
    await button('Undo').click();
    await expect(summary).toContainText('1,500 slots');
  });
});
