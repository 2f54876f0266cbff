import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { encodeLink } from '@jjlab/project';
import { expectAccessible } from './support/accessibility';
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
  await page.getByRole('button', { name: 'Share' }).click();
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

test('a short link opens identically in another browser context', async ({ playground, page, browser }) => {
  const project = {
    grammar: `${SUMS.replaceAll('\n', '\r\n')}// \0 \ud800 😀\n`,
    input: '4 +\r\n5',
    fileName: 'Sums.jjt',
    settings: { start: 'Sum' },
    files: { 'Host.java': 'class Host {}' },
    tests: 'jjtest 1\n=== one\n--- input\n1\n--- accepts\n',
  };
  await playground.run(project);
  await page.getByRole('button', { name: 'Share' }).click();
  await page.getByRole('button', { name: 'Make a short link' }).click();
  await page.getByRole('button', { name: 'Copy short link' }).click();
  await expect.poll(() => page.evaluate(() => navigator.clipboard.readText())).toMatch(/\/s\/[0-9a-f]{32}$/);
  await expectAccessible(page, 'dialog');

  const context = await browser.newContext();
  const other = new Playground(await context.newPage());
  await other.page.goto(await page.getByLabel('The short link').inputValue());
  await expect(other.lines).toHaveText(['Sum', 'Term', 'NUMBER 4', 'PLUS +', 'Term', 'NUMBER 5']);
  expect(other.projectInAddress()).toEqual(project);
  expect(other.page.url()).toBe(page.url());
  await context.close();
});

test.describe('on a server with a token', () => {
  test.use({ expectedErrors: /status of 40[14]/ });

  test('the page works without it, and asks for it only for short links', async ({ playground, page }) => {
    const data = mkdtempSync(join(tmpdir(), 'jjlab-'));
    const bin = fileURLToPath(new URL('../dist/cli/jjlab.js', import.meta.url));
    const server = spawn(process.execPath, [bin, 'serve', '--port', '0', '--json', '--data', data], {
      env: { JJLAB_TOKEN: 'sesame' },
    });
    const giveToken = async (token) => {
      await page.getByLabel('Token', { exact: true }).fill(token);
      await page.keyboard.press('Enter');
    };
    try {
      const { url } = JSON.parse((await once(server.stdout, 'data'))[0]);
      await page.goto(`${url}#${encodeLink({ grammar: SUMS, input: '7' })}`);
      await expect(playground.verdict).toContainText('Accepted');
      await page.getByRole('button', { name: 'Share' }).click();
      await page.getByRole('button', { name: 'Make a short link' }).click();
      await giveToken('wrong');
      await expect(playground.notice).toHaveText('The token is wrong.');
      await giveToken('sesame');
      const link = await page.getByLabel('The short link').inputValue();

      await page.goto(link.slice(0, -1));
      await expect(playground.notice).toContainText('There is no such link');
      await page.evaluate(() => localStorage.clear());
      await page.goto(link);
      await giveToken('sesame');
      await expect(playground.lines).toHaveText(['Start', 'Sum', 'Term', 'NUMBER 7', 'EOF']);
    } finally {
      server.kill('SIGKILL');
      await once(server, 'exit');
      rmSync(data, { recursive: true });
    }
  });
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
