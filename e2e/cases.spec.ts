import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { unzipSync } from 'fflate';
import { expectAccessible } from './support/accessibility';
import { Editor } from './support/editor';
import { downloaded, jjlab, pick } from './support/files';
import { forEachWord, SUMS } from './support/grammars';
import { expect, test } from './support/playground';

test('saved cases follow the grammar, and jjlab test runs them unchanged', async ({
  playground,
  page,
}, info) => {
  const { view, input, grammar } = playground;
  const button = (name) => view.getByRole('button', { name, exact: true });
  const tally = view.getByRole('status');
  await playground.run({ grammar: SUMS, input: '1 + 2' });
  await playground.show('Tests');
  await view.getByLabel('Name of a new case').fill('<b>a sum</b>');
  await page.keyboard.press('Enter');
  await expect(tally).toHaveText('1 passed');
  await input.append(' +');
  await button('Save input').click();
  await expect(tally).toHaveText('2 passed');
  await expect(view.getByRole('group', { name: 'Expected' })).toContainText('syntax error at 1:7');

  await grammar.paste(SUMS.replace('"+" Term()', '"+" Sum()'));
  await expect(tally).toHaveText('1 failed, 1 passed');
  await expect(page.getByRole('tab', { name: 'Tests 1 failed' })).toBeVisible();
  await view.getByRole('option', { name: '<b>a sum</b>: failed' }).click();
  await expect(view.locator('.removed')).toHaveText('- Term');
  await expect(view.locator('.added')).toHaveText('+ Sum > Term');
  await expectAccessible(page, '.views');
  await button('Accept').click();
  await expect(tally).toHaveText('2 passed');
  await button('Undo').click();
  await button('Accept').click();

  await input.append(' 9');
  await button('Load').click();
  await expect(input.lines).toHaveText('1 + 2');
  await button('Bring it back').click();
  await expect(input.lines).toHaveText('1 + 2 + 9');

  const exported = await downloaded(page, () => button('Export').click());
  expect(exported.name).toBe('Sums.jjtest');
  await expect.poll(() => playground.projectInAddress().tests).toBe(exported.bytes.toString());
  const archive = await downloaded(page, () => playground.choose('File', 'Save all as a .zip'));
  const files = unzipSync(archive.bytes);
  expect(Buffer.from(files['Sums/tests/Sums.jjtest'])).toEqual(exported.bytes);
  for (const [name, bytes] of Object.entries(files)) {
    mkdirSync(dirname(info.outputPath(name)), { recursive: true });
    writeFileSync(info.outputPath(name), bytes);
  }
  expect(jjlab('test', info.outputPath('Sums'))).toContain('2 passed');
});

test('coverage shades what no case reaches, and follows the cases', async ({ playground, page }) => {
  const { view, input } = playground;
  await playground.run({
    grammar: SUMS,
    input: '1',
    tests: 'jjtest 1\n=== a\n--- input\n1 + 2\n--- accepts\n',
  });
  await playground.show('Tests');
  await view.getByLabel('Coverage').check();
  const summary = view.locator('summary');
  await expect(summary).toContainText('57.1% covered');
  await expect(page.locator('.uncovered')).toHaveCount(5);
  await expect(page.locator('.partly-covered')).toHaveCount(1);
  await summary.click();
  await expect(view.getByRole('button', { name: 'Sum: loop is never skipped 9:26' })).toBeVisible();
  await expectAccessible(page, '.views');

  await input.paste('(1)');
  await view.getByRole('button', { name: 'Save input' }).click();
  await expect(summary).toContainText('85.7% covered');
  await expect(page.locator('.uncovered, .partly-covered')).toHaveCount(2);
  await view.getByLabel('Coverage').uncheck();
  await expect(page.locator('.uncovered')).toHaveCount(0);
});

test('cases come from a link or a file, and an endless one holds up nothing else', async ({
  playground,
  page,
}) => {
  const { view } = playground;
  const caseOf = (word) => `=== ${word}\n--- input\n${word}\n--- accepts\n`;
  await playground.run({
    grammar: forEachWord('while (word === "loop") {}'),
    input: 'a',
    tests: `jjtest 1\n${caseOf('loop')}`,
  });
  await playground.input.append('b');
  await expect(playground.lines.nth(1)).toHaveText('WORD ab');

  await playground.show('Tests');
  await pick(page, () => view.getByRole('button', { name: 'Import' }).click(), {
    'more.jjtest': `jjtest 1\n${caseOf('fine')}`,
    'bad.jjtest': 'jjtest 1\n--- input\n',
  });
  await expect(playground.notice).toContainText('bad.jjtest was left out. Line 2');
  await expect(view.getByRole('status')).toHaveText('1 failed, 1 passed');
  await expect(view).toContainText('It was stopped after 5 seconds');
  await view.getByRole('listbox').press('Delete');
  await expect(view.getByRole('status')).toHaveText('1 passed');

  await view.getByRole('button', { name: 'Edit as text' }).click();
  const text = new Editor(view);
  await text.append('--- tre');
  await expect(view).toContainText('"tre" is not a section');
  await text.append('e');
  await expect(view.getByRole('status')).toHaveText('1 failed');
});
