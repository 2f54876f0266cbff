import { SUMS } from './support/grammars';
import { expect, test } from './support/playground';

const project = { grammar: SUMS, input: '10 + (20 + 30)' };

test('a node or a token leads to its text, its rule and its place in the other view', async ({
  playground,
}) => {
  await playground.run(project);
  await playground.lines.filter({ hasText: 'Sum' }).nth(1).click();
  await expect.poll(() => playground.input.textUnder('linked')).toBe('20 + 30');
  await expect.poll(() => playground.grammar.textUnder('linked-rule')).toMatch(/^void Sum\(\).*\)\* }$/);
  await playground.show('Tokens');
  await expect(playground.page.locator('.line.included')).toHaveText([/20/, /PLUS/, /30/]);

  await playground.lines.filter({ hasText: 'NUMBER 30' }).click();
  await expect.poll(() => playground.input.textUnder('linked')).toBe('30');
  await expect.poll(() => playground.grammar.textUnder('linked')).toBe('<NUMBER: (["0"-"9"])+>');
  await playground.show('Tree');
  await expect(playground.selectedLine).toHaveText('NUMBER 30');
});

test('the input leads to a token or to the smallest node, even in a collapsed tree', async ({
  playground,
  page,
}) => {
  await playground.run(project);
  await page.getByRole('button', { name: 'Collapse all' }).click();
  await expect(playground.lines).toHaveCount(3);
  await playground.input.click('20');
  await expect(playground.selectedLine).toHaveText('NUMBER 20');
  await expect.poll(() => playground.grammar.textUnder('linked')).toContain('NUMBER:');

  await playground.input.press(...Array(6).fill('Shift+ArrowRight'));
  await expect(playground.selectedLine).toHaveText('Sum');
  await expect(playground.selectedLine).toHaveAttribute('aria-level', '4');
});

test('a rule leads to all that it matched', async ({ playground }) => {
  await playground.run(project);
  await playground.grammar.click('Term() :');
  await expect(playground.page.locator('.line.included')).toHaveText(['Term', 'Term', 'Term', 'Term']);
  await expect.poll(() => playground.input.textUnder('linked')).toBe('10(20 + 30)');
  await playground.grammar.click('NUMBER:');
  await expect.poll(() => playground.input.textUnder('linked')).toBe('102030');
});

test('offsets hold in texts with mixed line endings and a byte order mark', async ({ playground, page }) => {
  const grammar = SUMS.replace('SKIP : {', 'SKIP : { "\\ufeff" |').replace(/\n\n/g, '\r\n\r');
  const input = '\ufeff11 +\r\n22 +\n33 +\r44';
  await playground.run({ grammar, input });
  for (const number of ['11', '44']) {
    await playground.lines.filter({ hasText: number }).click();
    await expect.poll(() => playground.input.textUnder('linked')).toBe(number);
  }
  await expect.poll(() => playground.grammar.textUnder('linked')).toBe('<NUMBER: (["0"-"9"])+>');
  await playground.input.click('33');
  await expect(playground.selectedLine).toHaveText('NUMBER 33');
  expect(playground.projectInAddress()).toEqual({ grammar, input });

  await page.getByLabel('Line endings').selectOption('CRLF');
  await expect.poll(() => playground.projectInAddress().input).toBe('\ufeff11 +\r\n22 +\r\n33 +\r\n44');
});
