import { encodeLink } from '@jjlab/project';
import { expectAccessible } from './support/accessibility';
import { downloaded, drop, pick } from './support/files';
import { SUMS } from './support/grammars';
import { expect, Playground, test } from './support/playground';

test('work outlasts a link, a template, a reload and a second tab', async ({ playground, page }) => {
  const drafts = page.getByRole('dialog', { name: 'Drafts' });
  const showDrafts = () => page.getByRole('button', { name: 'Drafts' }).click();
  await playground.run({ grammar: SUMS, input: '1' });
  await playground.input.append('2');
  await page.goto(`/#${encodeLink({ grammar: SUMS.replaceAll('Sums', 'Other'), input: '7' })}`);
  await playground.input.append('8');
  await playground.choose('File', 'New grammar');
  await showDrafts();
  await expect(drafts.getByRole('listitem')).toHaveCount(2);
  await drafts.getByLabel('Name of the draft').last().fill('Mine');
  await page.keyboard.press('Enter');
  await drafts.getByRole('button', { name: 'Delete Other' }).click();
  await expect(drafts.getByRole('listitem')).toHaveCount(1);
  await drafts.getByRole('button', { name: 'Undo' }).click();
  await expectAccessible(page, 'dialog');
  await drafts.getByRole('button', { name: 'Open Mine' }).click();
  await playground.input.append('3');
  await page.reload();
  await expect(playground.input.lines).toHaveText('123');

  const other = new Playground(await page.context().newPage());
  await other.open();
  await other.input.append('4');
  await expect.poll(() => other.projectInAddress().input).toBe('1234');
  await other.page.close();
  await playground.input.append('5');
  await expect(playground.notice).toContainText('Another tab has changed this draft');
  for (const [name, input] of Object.entries({ Mine: '1234', 'Mine (copy)': '1235', Other: '78' })) {
    await showDrafts();
    await drafts.getByRole('button', { name: `Open ${name}`, exact: true }).click();
    await expect(playground.input.lines).toHaveText(input);
  }
});

test('files are opened, dropped and saved, and every template works', async ({ playground, page }) => {
  await playground.run({ grammar: SUMS, input: '1' });
  const grammar = `// Größe\r\n${SUMS.replaceAll('\n', '\r\n')}`;
  await pick(page, () => page.keyboard.press('ControlOrMeta+o'), {
    'Old.jj': Buffer.from(grammar, 'latin1'),
    'Old.jjlab.json': '{ "start": "Sum" }',
    'sum.txt': Buffer.from('\ufeff4 + 5', 'utf16le'),
  });
  await expect(playground.notice).toContainText('The encoding of Old.jj is a guess');
  await expect(playground.lines).toHaveText(['Sum', 'Term', 'NUMBER 4', 'PLUS +', 'Term', 'NUMBER 5']);
  const saved = await downloaded(page, () => playground.grammar.press('ControlOrMeta+s'));
  expect([saved.name, saved.bytes.toString()]).toEqual(['Old.jj', grammar]);

  await playground.input.append('6');
  await drop(playground.input.lines, { 'Seven.java': '7' });
  await expect(playground.lines).toHaveText(['Sum', 'Term', 'NUMBER 7']);
  await expect(playground.notice).toContainText('This is a new draft');
  await page.goBack();
  await expect(playground.input.lines).toHaveText('4 + 56');

  for (const template of ['grammar', 'with JJTree', 'with Java actions', 'with TypeScript actions']) {
    await playground.choose('File', `New ${template}`);
    await expect(playground.verdict).toContainText('The input is a valid');
    await expect(playground.pane('Problems')).toContainText('No problems');
    if (template.endsWith('actions'))
      await expect(page.getByRole('tab', { name: 'Tests 2 passed' })).toBeVisible();
  }
});

test('the keyboard reaches the panes, the search and the theme, and a phone all three screens', async ({
  playground,
  page,
}) => {
  const press = async (...keys) => {
    for (const key of keys) await page.keyboard.press(key);
  };
  await playground.run({ grammar: SUMS, input: '10 + (2 + 310)' });
  await playground.input.press('F6', 'F6');
  await expect(page.getByRole('tree')).toBeFocused();
  await press('ControlOrMeta+f', '1', '0');
  await expect(page.getByRole('search')).toHaveText('1 of 2');
  await press('Enter');
  await expect(playground.selectedLine).toHaveText('NUMBER 310');
  await press('Escape', 'ArrowUp');
  await expect(playground.selectedLine).toHaveText('Term');
  await playground.show('Tokens');
  await page.getByRole('searchbox').fill('plus');
  await expect(playground.view.locator('.match')).toHaveText(['PLUS + 5 1:4', 'PLUS + 5 1:9']);

  await page.getByRole('button', { name: 'Keys' }).press('Enter');
  await expect(page.getByRole('dialog')).toContainText('F6');
  await press('Escape');
  await expect(page.getByRole('dialog')).toHaveCount(0);
  await expect(page.getByRole('button', { name: 'Keys' })).toBeFocused();
  await press('Tab', 'Enter');
  await expect(page.getByRole('menuitemradio').first()).toBeFocused();
  await press('End', 'Enter');
  await expect(page.locator('html')).toHaveAttribute('data-theme', 'dark');
  await press('Enter');
  await expectAccessible(page, '.app-header');
  await page.setViewportSize({ width: 390, height: 844 });
  await page.reload();
  await expect(playground.grammar.pane.locator('.monaco-editor')).toHaveClass(/vs-dark/);
  for (const name of ['Views', 'Input', 'Grammar']) {
    await page.getByRole('navigation', { name: 'Parts of the page' }).getByRole('button', { name }).click();
    await expect(playground.pane(name)).toBeInViewport({ ratio: 0.99 });
  }
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
});
