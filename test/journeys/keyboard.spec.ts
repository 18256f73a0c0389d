import { expect, test } from './app.ts';

const MOST_TABS = 80;

test('the keyboard alone opens an example, mends a fault, simulates, and deletes a run and gets it back', async ({
  app,
  page,
  ui,
}) => {
  const { button, field, region, tab } = ui;
  const { keyboard } = page;
  const buffer = field('Buffer');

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

  await activate(button(/^Voice trunk/));
  await expect(region('Recommendation')).toContainText('2.52 Mb/s');
  await tabTo(buffer);
  await keyboard.type('lots');
  await activate(button('Go to the field'));
  await expect(buffer).toBeFocused();
  await keyboard.press('ControlOrMeta+a');
  await keyboard.type('100 kb');
  await keyboard.press('ControlOrMeta+Enter');
  await expect(region('Simulation')).toContainText('misses the target');

  await tabTo(button('Skip to the answer'), 'Shift+Tab');
  await keyboard.press('Enter');
  await expect(region('Answer')).toBeFocused();
  await tabTo(tab('Loss'));
  await keyboard.press('End');
  const run = page.getByRole('rowheader').getByRole('button');
  await activate(run);
  await expect(button('Back to the list')).toBeFocused();
  await keyboard.press('Enter');
  await expect(run).toBeFocused();

  await keyboard.press('Enter');
  await tabTo(field('Run notes'));
  await keyboard.type('x');
  await keyboard.press('ControlOrMeta+z');
  await expect(field('Run notes')).toHaveValue('');
  await expect(buffer).toHaveValue('100 kb');

  await tabTo(button('Delete'), 'Shift+Tab');
  await keyboard.press('Enter');
  await expect(page.getByRole('status').getByRole('button', { name: 'Undo' })).toBeFocused();
  await expect(page.getByText('No runs yet')).toBeVisible();
  await keyboard.press('Enter');
  await expect(page.getByLabel('Run name')).toBeVisible();
  await app.expectAccessible();
});

test('an import takes the focus to its first question, and a menu closes when the focus leaves it', async ({
  app,
  page,
  ui,
}) => {
  const { button, field } = ui;
  await app.drop(app.write('frames.dat', '1000\n3000\n'.repeat(50)));
  await expect(field('Unit')).toBeFocused();
  await page.keyboard.type('B');
  await field('Slot').fill('40 ms');
  await expect(button('Import and size a link')).toBeEnabled();
  await button('Import and size a link').press('Enter');
  await button('Scenario actions').press('Enter');
  await button('Delete').press('Tab');
  await expect(button('Simulation settings')).toBeFocused();
  await expect(button('Delete')).toBeHidden();
});
