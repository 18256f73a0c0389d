import { readFileSync } from 'node:fs';
import { expect, test } from './app.ts';

const paste = (locator, text) =>
  locator.evaluate((input, pasted) => {
    const clipboardData = new globalThis.DataTransfer();
    clipboardData.setData('text', pasted);
    input.dispatchEvent(new globalThis.ClipboardEvent('paste', { clipboardData, bubbles: true, cancelable: true }));
  }, text);

test('sources are edited, previewed, matched and exported', async ({ app, page, ui }) => {
  const { button, chart, field, tab } = ui;
  await app.openExample('Voice trunk');
  await expect(page.getByText(/^Mean 22\.5 kb\/s, peak 64 kb\/s/)).toBeVisible();

  await test.step('100 voice sources become one MMPP of the same mean', async () => {
    await button('Match an MMPP').click();
    await button('Replace the class').click();
    await expect(page.getByText(/^Mean 2\.25 Mb\/s, no peak/)).toBeVisible();
  });

  await test.step('a matrix keeps its diagonal and its lists in step', async () => {
    await field('Model').selectOption('markov-fluid');
    await paste(field('From state 1 to 2'), '-1\t1\n3\t-3');
    await field('Rates, state 2').fill('40 kb/s');
    await expect(page.getByText(/^Mean 10 kb\/s, peak 40 kb\/s/)).toBeVisible();
    await field('From state 1 to 2').fill('0');
    await expect(page.getByRole('group', { name: 'Generator' })).toContainText('state 1 never leads to state 2');
    await field('From state 1 to 2').fill('3');
    await expect(field('From state 1 to 1')).toHaveValue('-3');
    await button('Add state').click();
    await expect(field('Rates, state 3')).toHaveValue('40 kb/s');
    await expect(page.getByText(/^Mean 26\.7 kb\/s/)).toBeVisible();
  });

  await test.step('a histogram and an innovation are typed as tables', async () => {
    await field('Model').selectOption('tes');
    await field('Marginal').selectOption('histogram');
    await paste(field('Edge, row 1'), '0 1\n1000 3\n2000');
    await expect(page.getByText(/^Mean 1\.25 kb\/s, peak 2 kb\/s/)).toBeVisible();
    await button('Add piece').click();
    await field('To, piece 2').fill('0.1');
    await expect(page.getByRole('group', { name: 'Innovation' })).toContainText('Piece 2, to: must be at least');
    await field('To, piece 2').fill('0.4');
    await tab('Bandwidth').click();
    await expect(chart(/^Effective bandwidth\. The capacity that one/)).toBeVisible();
    await app.expectAccessible();
  });

  await test.step('long-range dependence has no effective bandwidth, but exports', async () => {
    await field('Model').selectOption('fgn');
    await expect(page.getByText('This source is long-range dependent')).toBeVisible();
    await button('Export traffic').click();
    await field('Slots').fill('500');
    const lines = readFileSync(await app.download(button('Export')), 'utf8')
      .trim()
      .split('\n');
    expect([lines.length, lines[0], lines[2].split(',')[0]]).toEqual([501, 'time,bits', '0.1']);
  });
});
