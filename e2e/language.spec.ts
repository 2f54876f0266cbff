import { expectAccessible } from './support/accessibility';
import { SUMS } from './support/grammars';
import { expect, test } from './support/playground';

const WITH_ACTION = SUMS.replace('{ <NUMBER> |', '{ <NUMBER> { int k = PLUS; } |');

test('hover, definition, references, colours, outline and calls lead through a grammar', async ({
  playground,
  page,
}) => {
  const { grammar, lines, selectedLine, view } = playground;
  await playground.run({ grammar: WITH_ACTION, input: '1' });
  await expect.poll(() => grammar.colorOf('PLUS;')).toBe(await grammar.colorOf('PLUS:'));
  await grammar.hover('erm() (');
  await expect(page.locator('.monaco-hover:visible')).toContainText(
    /FIRST <NUMBER> "\(".*FOLLOW <EOF> "\+" "\)"/,
  );

  await playground.show('Outline');
  await grammar.click('erm() (');
  await expect(selectedLine).toHaveText('Sum');
  await expect.poll(() => grammar.textUnder('wordHighlight')).toBe('TermTermTerm');
  await grammar.press('F12');
  await expect(selectedLine).toHaveText('Term');
  await grammar.press('Shift+F12');
  await expect(page.locator('.peekview-title')).toContainText('References (3)');
  await page.keyboard.press('Escape');
  await view.getByRole('searchbox').fill('lus');
  await expect(lines).toHaveText(['TOKEN', 'PLUS "+"']);
  await expectAccessible(page, '.views');

  await grammar.click('erm() :');
  await grammar.press('Shift+Alt+H');
  await expect(lines).toHaveText(['Term', 'Sum ×2']);
  await lines.last().click();
  await page.keyboard.press('ArrowRight');
  await expect(lines).toHaveText([/^Term/, /^Sum/, 'Start', 'Term recursive']);
  await expect.poll(() => grammar.textUnder('selected-text')).toBe('Term');
  await view.getByLabel('Callees').check();
  await expect(lines).toHaveText([/^Term/, /^Sum/, /^NUMBER/, 'PLUS "+"', 'OPEN "("', 'CLOSE ")"']);
  await expectAccessible(page, '.views');
});

test('completion, indentation, comments, rename, formatting and folding help to write one', async ({
  playground,
  page,
}) => {
  const { grammar } = playground;
  const expectText = (text: string) =>
    expect.poll(() => playground.projectInAddress().grammar).toContain(text);
  await playground.run({ grammar: WITH_ACTION, input: '1' });
  await grammar.append('void Extra():{}{\nTe');
  await expect(grammar.suggestion('Term')).toBeVisible();
  await grammar.press('Tab', 'Enter');
  await grammar.type('|');
  await expectText('  Term()\n|\n');
  await grammar.type(' <NU');
  await expect(grammar.suggestion('NUMBER')).toBeVisible();
  await grammar.press('Tab');
  await grammar.type(' ("a"');
  await grammar.press('End', 'ControlOrMeta+/');
  await expectText('// | <NUMBER> ("a")\n');
  await page.getByRole('button', { name: 'Format the grammar' }).click();
  await expectText('\n\nvoid Extra() : {} {\n  Term()\n  // | <NUMBER> ("a")\n}\n');

  const rename = async (name: string) => {
    await grammar.click('LUS:');
    await grammar.press('F2');
    await expect(page.locator('.rename-input')).toBeFocused();
    await grammar.type(`${name}\n`);
  };
  await rename('OPEN');
  await expect(playground.notice).toContainText('There is already a token named OPEN');
  await rename('ADD');
  await expectText('<ADD: "+">');
  await expectText('int k = ADD;');
  await expect(playground.notice).toHaveCount(0);

  await grammar.click('Extra');
  await grammar.press('ControlOrMeta+Shift+[');
  await expect(grammar.lines).not.toContainText('// |');
});

test('rename tells what it leaves in the settings, and formatting why it refuses', async ({
  playground,
  page,
}) => {
  const { grammar, notice } = playground;
  await playground.run({ grammar: SUMS, input: '1' });
  await playground.show('Outline');
  await expect(playground.lines.last()).toHaveText(/^Term/);
  await playground.start.selectOption('Term');
  await grammar.click('erm() :');
  await grammar.press('F2');
  await expect(page.locator('.rename-input')).toBeFocused();
  await grammar.type('Operand\n');
  await expect(notice).toContainText('Term also stands in the settings');
  await expect(playground.lines.last()).toHaveText(/^Operand/);

  await grammar.append('void');
  await page.getByRole('button', { name: 'Format the grammar' }).click();
  await expect(notice).toContainText('A grammar with a syntax error is not formatted');
});

test('the input completes a half-typed word, and offers a token that has no fixed text', async ({
  playground,
}) => {
  const { input } = playground;
  await playground.run({
    grammar: SUMS.replace('{ Sum() <EOF> }', '{ ( "print" | "push" ) Sum() <EOF> }'),
    input: 'pr',
  });
  await input.press('End', 'Control+Space');
  await expect(input.suggestion('print')).toBeVisible();
  await expect(input.suggestion('push')).toBeHidden();
  await input.press('Enter', 'Space', 'Control+Space');
  await expect(input.suggestion('(')).toBeVisible();
  await input.suggestion('<NUMBER>').click();
  await input.type('42');
  await expect(playground.lines).toHaveText(['Start', '"print"', 'Sum', 'Term', 'NUMBER 42', 'EOF']);
});
