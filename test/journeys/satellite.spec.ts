import { expect, test } from './app.ts';

test('a transponder is edited, simulated, swept and filled', async ({ app, page, ui }) => {
  const { button, field, region, tab } = ui;
  await app.openExample('A satellite transponder');
  await expect(page.getByText('820 terminals offer 410 cells a frame to 512 slots')).toBeVisible();

  await field('Carriers').fill('7');
  await expect(region('Editor').getByText("don't divide evenly")).toBeVisible();
  await expect(button('Simulate')).toBeDisabled();

  await field('Carriers').fill('2');
  await field('Slots a frame').fill('8');
  await field('Terminals').fill('10');
  await field('Real-time loss').fill('0.01');
  await expect(page.getByRole('img', { name: '2 carriers of 4 slots' })).toBeVisible();

  await button('Simulate').click();
  const simulation = region('Simulation');
  await expect(simulation.getByText('Unsafe')).toBeVisible();
  await expect(simulation).toContainText(/real-time loss is 0\.1[34]\d?, over the target/);

  await button('Sweep the load').click();
  await expect(page.getByRole('img', { name: 'Real-time loss against load' })).toBeVisible();
  await tab('All scenarios').click();
  await expect(page.getByRole('table', { name: 'Real-time loss: Threshold' })).toContainText('Voice dominant');

  await tab('Most terminals').click();
  await button('Find the most').click();
  await expect(page.getByText(/carries \d+ terminals within the targets, with the pooled/)).toBeVisible();
  await expect(page.getByRole('row', { name: 'Threshold' })).toContainText('Even one misses the loss target');
  await app.expectAccessible();
});
