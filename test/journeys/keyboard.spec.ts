import { expect, test } from './app.ts';

const MOST_TABS = 80;

test('the keyboard alone opens an example, mends a fault, simulates, and deletes a run and gets it back', async ({
  page,
  app,
}) => {
  const { keyboard } = page;
  const button = (name) => page.getByRole('button', { name, exact: true });
  const buffer = page.getByLabel('Buffer', { exact: true });

  async function tabTo(control, key = 'Tab') {
    await expect(control).toBeVisible();
    for (let presses = 0; presses < MOST_TABS; presses++) {
      if (await control.evaluate((node) => node.matches(':focus'))) break;
      await keyboard.press(key);
    }
    await expect(control).toBeFocused();
  }

  async function activate(control) {
    await tabTo(control);
    await keyboard.press('Enter');
  }

  await activate(page.getByRole('button', { name: /^Voice trunk/ }));
  await expect(page.getByRole('region', { name: 'Recommendation' })).toContainText('2.52 Mb/s');
  await tabTo(buffer);
  await keyboard.type('lots');
  await activate(button('Go to the field'));
  await expect(buffer).toBeFocused();
  await keyboard.press('ControlOrMeta+a');
  await keyboard.type('100 kb');
  await keyboard.press('ControlOrMeta+Enter');
  await expect(page.getByRole('region', { name: 'Simulation' })).toContainText('misses the target');

  await tabTo(button('Skip to the answer'), 'Shift+Tab');
  await keyboard.press('Enter');
  await expect(page.getByRole('region', { name: 'Answer', exact: true })).toBeFocused();
  await tabTo(page.getByRole('tab', { name: 'Loss' }));
  await keyboard.press('End');
  const run = page.getByRole('rowheader').getByRole('button');
  await activate(run);
  await expect(button('Back to the list')).toBeFocused();
  await keyboard.press('Enter');
  await expect(run).toBeFocused();

  await keyboard.press('Enter');
  await activate(button('Delete'));
  await expect(page.getByRole('status').getByRole('button', { name: 'Undo' })).toBeFocused();
  await expect(page.getByText('No runs yet')).toBeVisible();
  await keyboard.press('Enter');
  await expect(page.getByLabel('Run name')).toBeVisible();
  await app.expectAccessible();
});
