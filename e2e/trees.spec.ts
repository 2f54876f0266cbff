import { expectAccessible } from './support/accessibility';
import { SUMS } from './support/grammars';
import { expect, test } from './support/playground';

test('the tree works by keyboard, stays collapsed across edits, and folds chains', async ({
  playground,
  page,
}) => {
  await playground.run({ grammar: SUMS, input: '1 + 2' });
  const tree = page.getByRole('tree');
  for (const key of ['Home', 'ArrowDown', 'ArrowRight', 'ArrowRight']) await tree.press(key);
  await expect(playground.selectedLine).toHaveText('NUMBER 1');
  await expect(tree).toHaveAttribute(
    'aria-activedescendant',
    await playground.selectedLine.getAttribute('id'),
  );

  for (const key of ['ArrowLeft', 'ArrowLeft']) await tree.press(key);
  await expect(playground.selectedLine).toHaveAttribute('aria-expanded', 'false');
  await playground.input.append('3');
  await expect(playground.lines).toHaveText(['Start', 'Sum', 'Term 1', 'PLUS +', 'Term', 'NUMBER 23', 'EOF']);

  await playground.input.paste('1');
  await page.getByRole('button', { name: 'Expand all' }).click();
  await page.getByLabel('Fold chains').check();
  await expect(playground.lines).toHaveText(['Start', 'Sum › Term', 'NUMBER 1', 'EOF']);
});

test('a JJTree grammar has an AST, linked like the tree', async ({ playground }) => {
  const grammar = SUMS.replace('Sum() : {}', 'Sum() #Add(>1) : {}').replace(
    'Term() : {}',
    'Term() #void : {}',
  );
  await playground.run({ grammar: grammar.replace('<NUMBER> |', '<NUMBER> #Num |'), input: '1 + (2 + 3)' });
  await playground.show('AST');
  await expect(playground.lines).toHaveText(['Start', 'Add', 'Num 1', 'Add', 'Num 2', 'Num 3']);

  await playground.lines.nth(3).click();
  await expect.poll(() => playground.input.textUnder('linked')).toBe('2 + 3');
  await expect.poll(() => playground.grammar.textUnder('linked')).toBe('#Add');
  await playground.input.click('3');
  await expect(playground.selectedLine).toHaveText('Num 3');
});

test('a grammar without annotations has an AST once it is called .jjt', async ({ playground, page }) => {
  await playground.run({ grammar: SUMS, input: '1' });
  await playground.show('AST');
  await expect(playground.view).toContainText('Only a JJTree grammar');
  await page.getByRole('radio', { name: '.jjt' }).check();
  await expect(playground.lines).toHaveText(['Start', 'Sum', 'Term 1']);
});

test('a tree of 300,000 rows is shown a screen at a time', async ({ playground, page }) => {
  await playground.run({ grammar: SUMS, input: `${'1+1+1+1+1+1+1+1+1+1+\n'.repeat(10_000)}777` });
  await expect(page.getByRole('tab', { name: 'Tree' })).toContainText('300,005');
  await playground.input.press('ControlOrMeta+End');
  await expect(playground.selectedLine).toHaveText('NUMBER 777');
  await expect(playground.selectedLine).toBeInViewport();
  expect(await playground.lines.count()).toBeLessThan(100);
});

test('the bottom of a tree 2,000 levels deep can be read', async ({ playground }) => {
  await playground.run({ grammar: SUMS, input: `${'('.repeat(1000)}\n777\n${')'.repeat(1000)}` });
  await expect(playground.verdict).toContainText('Accepted');
  await playground.input.press('Control+g', '2', 'Enter');
  await playground.input.click('777');
  await expect(playground.selectedLine).toHaveAttribute('aria-level', '2004');
  await expect(playground.selectedLine.getByText('777')).toBeInViewport({ ratio: 1 });
});

test('neither theme has serious accessibility findings', async ({ playground, page }) => {
  await playground.run({ grammar: SUMS, input: '1 + 2 3' });
  await playground.lines.nth(3).click();
  for (const [colorScheme, editorClass] of [
    ['light', /\bvs(?!-)/],
    ['dark', /\bvs-dark/],
  ]) {
    await page.emulateMedia({ colorScheme });
    await expect(playground.input.pane.locator('.monaco-editor')).toHaveClass(editorClass);
    await expectAccessible(page);
  }
});
