import { forEachWord, SUMS } from './support/grammars';
import { expect, test } from './support/playground';

test('the tree follows edits of the grammar and of the input', async ({ playground }) => {
  await playground.run({ grammar: SUMS, input: '1' });
  await expect(playground.lines).toHaveText(['Start', 'Sum', 'Term', 'NUMBER 1', 'EOF']);

  await playground.grammar.replace('Sum() <EOF>', 'Term() <EOF>');
  await expect(playground.lines).toHaveText(['Start', 'Term', 'NUMBER 1', 'EOF']);

  await playground.input.append('23');
  await expect(playground.lines).toHaveText(['Start', 'Term', 'NUMBER 123', 'EOF']);
  await playground.show('Tokens');
  await expect(playground.lines).toHaveText(['NUMBER 123 4 1:1', 'EOF 0 1:3']);
});

test('an error in the grammar is marked and listed, and the last result stays as stale', async ({
  playground,
  page,
}) => {
  const { grammar, input } = playground;
  await playground.run({ grammar: SUMS, input: '1' });
  await grammar.replace('Sum() <EOF>', 'Summ() <EOF>');

  const problem = playground.pane('Problems').getByRole('button', { name: /Summ.*8:21/ });
  await expect(problem).toBeVisible();
  await expect.poll(() => grammar.textUnder('squiggly-error')).toMatch(/^Summ/);
  await expect(playground.pane('Views')).toContainText('Stale');
  await expect(playground.lines).toHaveText(['Start', 'Sum', 'Term', 'NUMBER 1', 'EOF']);

  await input.append('2');
  await expect(playground.lines.nth(3)).toHaveText('NUMBER 12');
  await expect(playground.pane('Result')).toContainText('Stale');

  await problem.click();
  for (const key of ['ArrowRight', 'ArrowRight', 'Delete']) await page.keyboard.press(key);
  await expect(playground.pane('Problems')).toContainText('No problems');
  await expect(page.getByText('Stale')).toHaveCount(0);
  await expect.poll(() => grammar.textUnder('squiggly-error')).toBe('');
});

test('an error in the input is marked and explained', async ({ playground }) => {
  const { input } = playground;
  await playground.run({ grammar: SUMS, input: '1 + 2' });
  await input.append(' 345');
  await expect(playground.verdict).toContainText(/Syntax error.*1:7/s);
  await expect(playground.detail('Expected')).toContainText('EOF');
  await expect.poll(() => input.textUnder('squiggly-error')).toBe('345');
  await expect(playground.lines.first()).toHaveText('Start');

  await input.paste('1 + ?');
  await expect(playground.verdict).toContainText(/Lexical error.*1:5/s);
  await expect.poll(() => input.textUnder('squiggly-error')).toBe('?');

  await input.paste('1 +');
  await expect(playground.verdict).toContainText('Syntax error');
  await expect(input.pane.locator('.squiggly-error')).toBeVisible();
});

test('another start production can leave input unread', async ({ playground }) => {
  await playground.run({ grammar: SUMS, input: '1+2' });
  await playground.start.selectOption('Term');
  await expect(playground.lines).toHaveText(['Term', 'NUMBER 1']);
  await expect(playground.verdict).toContainText('2 characters unread: +2');
  await expect.poll(() => playground.input.textUnder('squiggly-warning')).toBe('+2');
});

test('shows the value, the output and what an action threw', async ({ playground, page }) => {
  await playground.run();
  await page.getByLabel('Examples').selectOption('calculator');
  await expect(playground.grammar.lines).toContainText('PARSER_BEGIN(Calculator)');
  await playground.input.paste('1 + 1; 6 * 7;');
  await expect(playground.detail('Value')).toHaveText('42');
  await expect(playground.detail('Output')).toHaveText('2\n42');
  await playground.input.append('nothing;');
  await expect(playground.verdict).toContainText('An action threw nothing is not defined');
});

test('markup in the texts is shown as text', async ({ playground, page }) => {
  const markup = '<img/src=x><b>bold</b>';
  await playground.run({ grammar: forEachWord('console.log(word); throw new Error(word);'), input: markup });
  await expect(playground.detail('Output')).toHaveText(markup);
  await expect(playground.verdict).toContainText(markup);
  await expect(playground.lines.nth(1)).toHaveText(`WORD ${markup}`);
  await expect(page.locator('main').locator('img, b')).toHaveCount(0);
});

test('both editors are coloured', async ({ playground }) => {
  const { grammar, input } = playground;
  await playground.run({ grammar: SUMS.replace('<EOF>', '<EOF> { if (ok) done("}"); }'), input: '1 + 2' });
  const colors = async (editor, ...texts) => {
    const found = new Set();
    for (const text of texts) found.add(await editor.colorOf(text));
    return found.size;
  };
  await expect.poll(() => colors(grammar, 'TOKEN', 'NUMBER:', '"+"', 'Sum() <', 'if', 'done')).toBe(6);
  // The brace in the action's string does not end the action, so the next production is still one.
  expect(await colors(grammar, 'Sum() <', 'Term() (')).toBe(1);
  await expect.poll(() => colors(input, '1', '+')).toBe(2);
  expect(await colors(input, '1', '2')).toBe(1);
});
