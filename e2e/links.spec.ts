import { encodeLink } from '@jjlab/project';
import { SUMS } from './support/grammars';
import { expect, Playground, test } from './support/playground';

test('the address restores the state in a fresh browser context', async ({ playground, page, browser }) => {
  await playground.run();
  await playground.grammar.paste(SUMS);
  await playground.input.paste('4 + 5');
  await page.getByRole('radio', { name: '.jjt' }).check();
  await playground.start.selectOption('Sum');
  await expect
    .poll(() => playground.projectInAddress())
    .toEqual({ grammar: SUMS, input: '4 + 5', fileName: 'Grammar.jjt', settings: { start: 'Sum' } });
  await page.getByRole('button', { name: 'Copy link' }).click();
  await expect.poll(() => page.evaluate(() => navigator.clipboard.readText())).toBe(page.url());

  const context = await browser.newContext();
  const other = new Playground(await context.newPage());
  await other.page.goto(page.url());
  await expect(other.lines).toHaveText(['Sum', 'Term', 'NUMBER 4', 'PLUS +', 'Term', 'NUMBER 5']);
  await expect(other.grammar.lines).toContainText('PARSER_BEGIN(Sums)');
  await expect(other.start).toHaveValue('Sum');
  await expect(other.page.getByRole('radio', { name: '.jjt' })).toBeChecked();
  await context.close();
});

test('Back returns from an example to the work before it', async ({ playground, page }) => {
  await playground.run({ grammar: SUMS, input: '1' });
  await playground.input.append('2');
  await page.getByLabel('Examples').selectOption('json');
  await expect(playground.lines.first()).toHaveText('Document');
  await page.goBack();
  await expect(playground.lines).toHaveText(['Start', 'Sum', 'Term', 'NUMBER 12', 'EOF']);
});

test('options that a link sets are shown and can be removed', async ({ playground, page }) => {
  const grammar = SUMS.replace('<PLUS: "+">', '<PLUS: "plus">').replace('"+" Term', '<PLUS> Term');
  await playground.run({ grammar, input: '1 PLUS 2', settings: { options: { IGNORE_CASE: true } } });
  await expect(playground.verdict).toContainText('Accepted');
  await page.getByRole('button', { name: 'IGNORE_CASE = true' }).click();
  await expect(playground.verdict).toContainText('Lexical error');
});

test('a damaged link gets a message and a working page', async ({ playground, page }) => {
  const damaged = encodeLink({ grammar: SUMS }).slice(0, 60);
  await page.goto(`/#${damaged}`);
  await expect(playground.notice).toContainText('damaged or incomplete');
  await expect(playground.verdict).toContainText('Accepted');
  expect(page.url()).toContain(damaged);

  await playground.input.append(' ');
  await expect(playground.notice).toHaveCount(0);
  expect(playground.projectInAddress().grammar).toContain('PARSER_BEGIN(Json)');
});

test('a damaged link in an open page leaves the work there alone', async ({ playground, page }) => {
  await playground.run({ grammar: SUMS, input: '1' });
  await page.goto('/#v1.AAAA');
  await expect(playground.notice).toContainText('could not be opened');
  await playground.notice.getByRole('button', { name: 'Dismiss' }).click();
  await expect.poll(() => playground.projectInAddress()).toEqual({ grammar: SUMS, input: '1' });
});
