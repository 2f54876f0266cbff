import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { strFromU8, unzipSync } from 'fflate';
import { expectAccessible } from './support/accessibility';
import { SUMS } from './support/grammars';
import { expect, test } from './support/playground';

const fromRoot = (path) => fileURLToPath(new URL(`../${path}`, import.meta.url));

async function downloadBy(button) {
  const [download] = await Promise.all([button.page().waitForEvent('download'), button.click()]);
  return { name: download.suggestedFilename(), bytes: readFileSync(await download.path()) };
}

async function expectAccessibleInBothThemes(page, selector) {
  for (const colorScheme of ['dark', 'light']) {
    await page.emulateMedia({ colorScheme });
    // Monaco follows the theme a frame later.
    await page.evaluate(
      () => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))),
    );
    await expectAccessible(page, selector);
  }
}

const VIEWS = '[aria-label=Views] [role=tabpanel]';
/** A scaled box that is wholly in sight has a ratio a rounding error below 1. */
const WHOLLY = { ratio: 0.999 };

test('diagrams follow the caret and the typing, link to each other, and export', async ({
  playground,
  page,
}) => {
  await playground.run({ grammar: SUMS, input: '1 + 2' });
  await playground.show('Diagrams');
  const { view } = playground;
  const card = (name) => view.getByRole('article', { name, exact: true });
  const current = view.locator('article[aria-current]');
  await expect(card('Sum').locator('text')).toHaveText(['Term', '"+"']);

  await playground.grammar.click('Sum() ")"');
  await expect(current).toHaveAccessibleName('Term');
  await expect(current.locator('[aria-current]')).toHaveAccessibleName('Sum');

  await card('Term').getByRole('link', { name: '<NUMBER>' }).click();
  await expect(current).toHaveAccessibleName('<NUMBER>');
  await expect(current).toBeFocused();
  await expect.poll(() => playground.input.textUnder('linked')).toBe('12');
  await expectAccessibleInBothThemes(page, VIEWS);
  await view.getByRole('button', { name: 'Back' }).click();
  await expect(current).toHaveAccessibleName('Term');

  await card('Term').getByRole('link', { name: '<NUMBER>' }).press('ArrowRight');
  await page.keyboard.press('Shift+Enter');
  await page.keyboard.insertText('| ');
  await expect(card('Term').getByText('Stale')).toBeVisible();
  await expect(card('Term').locator('text')).toHaveText(['<NUMBER>', '"("', 'Sum', '")"']);
  await playground.grammar.press('Backspace', 'Backspace');
  await page.keyboard.insertText('LOOKAHEAD(2) "<b>&" | ');
  await view.getByLabel('Lookaheads').check();
  await expect(card('Term').locator('text')).toContainText(['LOOKAHEAD(2)', '"<b>&"', '"("']);

  const svg = await downloadBy(view.getByRole('button', { name: 'Download Term as SVG' }));
  expect(svg.name).toBe('Term.svg');
  const texts = await page.evaluate((xml) => {
    const image = new DOMParser().parseFromString(xml, 'image/svg+xml');
    return [...image.querySelectorAll('text, parsererror')].map((it) => it.textContent);
  }, String(svg.bytes));
  expect(texts).toEqual(['<NUMBER>', 'LOOKAHEAD(2)', '"<b>&"', '"("', 'Sum', '")"']);
  const bnf = await downloadBy(view.getByRole('button', { name: 'as BNF' }));
  expect(String(bnf.bytes)).toContain('Sum ::= Term ( "+" Term )*');
  expect((await downloadBy(view.getByRole('button', { name: 'as HTML' }))).name).toBe('Sums.html');
});

test('of a long grammar, only the diagrams in sight are drawn', async ({ playground }) => {
  const rules = Array.from({ length: 600 }, (_, index) => `void R${index}() : {} { "a" R${599 - index}() }`);
  await playground.open({ grammar: `PARSER_BEGIN(G) class G {} PARSER_END(G)\n${rules.join('\n')}` });
  await playground.show('Diagrams');
  const cards = playground.view.getByRole('article');
  await playground.view.getByRole('link', { name: 'R598' }).click();
  await expect(playground.view.getByRole('article', { name: 'R598' })).toBeInViewport({ ratio: 0.9 });
  expect(await cards.count()).toBeLessThan(20);
  await playground.view.getByLabel('Find a rule').fill('r333');
  await expect(cards).toHaveCount(1);
  await expect(cards).toHaveAccessibleName('R333');
});

test('the drawn tree is linked, folds, zooms, and pans over a large input', async ({ playground, page }) => {
  await playground.run({ grammar: SUMS.replace('Sum() : {}', 'Sum() #Add : {}'), input: '1 + 22' });
  await playground.show('Drawing');
  const { view, lines: nodes, selectedLine: selected } = playground;
  const tree = view.getByRole('tree');
  await expect(nodes).toHaveText(['Start', 'Sum', 'Term', 'NUMBER 1', '+', 'Term', 'NUMBER 22', 'EOF']);
  await nodes.nth(1).click();
  await expect.poll(() => playground.input.textUnder('linked')).toBe('1 + 22');
  for (const key of ['ArrowDown', 'ArrowRight', 'ArrowRight', 'Enter']) await tree.press(key);
  await expect(selected).toHaveText('Term 22');
  await expect(selected).toHaveAttribute('aria-expanded', 'false');
  await expectAccessibleInBothThemes(page, VIEWS);

  await view.getByLabel('AST', { exact: true }).check();
  await expect(nodes).toHaveText(['Start › Add', 'Term 1', 'Term 22']);
  await view.getByLabel('AST', { exact: true }).uncheck();

  await playground.input.paste(`${'1 +\n'.repeat(10_000)}777`);
  await expect(view.getByLabel('Position in the tree')).toBeVisible();
  await playground.input.click('777');
  await expect(selected).toHaveText('NUMBER 777');
  await expect(selected).toBeInViewport(WHOLLY);
  await expect(nodes.first()).toHaveText('Start');
  await expect(nodes.first()).toBeInViewport(WHOLLY);
  expect(await nodes.count()).toBeLessThan(60);

  const before = await selected.boundingBox();
  await page.mouse.move(before.x - 200, before.y + 100);
  await page.mouse.down();
  await page.mouse.move(before.x - 170, before.y + 100, { steps: 3 });
  await page.mouse.up();
  await expect.poll(async () => (await selected.boundingBox()).x - before.x).toBeGreaterThan(25);
  await view.getByLabel('Zoom out').click();
  await expect.poll(async () => (await selected.boundingBox()).width).toBeLessThan(before.width);
  await view.getByLabel('Position in the tree').press('Home');
  await expect(selected).toHaveCount(0);
});

test('the generated code follows the grammar, and downloads', async ({ playground, page }) => {
  await playground.run({ grammar: SUMS, input: '1' });
  await playground.show('Code');
  const { view } = playground;
  await expect(view.locator('.view-lines')).toContainText('Generated by jjlab');
  await expectAccessibleInBothThemes(page, VIEWS);

  await playground.grammar.click('Term() : {}');
  await expect(view.locator('.view-line', { hasText: /^\s+Term\(\)/ })).toBeInViewport();

  await playground.grammar.paste(SUMS.replaceAll('Sums', 'Totals'));
  await expect(view.getByLabel('Generated file')).toHaveValue('Totals.ts');
  const file = await downloadBy(view.getByRole('button', { name: 'Download file' }));
  expect(file.name).toBe('Totals.ts');
  expect(String(file.bytes)).toContain('class Totals');
  const archive = unzipSync((await downloadBy(view.getByRole('button', { name: 'Download all' }))).bytes);
  expect(strFromU8(archive['Totals.ts'])).toBe(String(file.bytes));
  expect(Object.keys(archive)).toContain('jjlab-runtime.ts');

  await playground.grammar.append('void');
  await expect(view).toContainText('The grammar has errors. This is the code of an earlier version.');
});

test('the page of jjlab doc stands alone, is cross-linked, and fits a phone', async ({
  playground,
}, info) => {
  const { page } = playground;
  const out = info.outputPath('Json.html');
  const args = [fromRoot('dist/cli/jjlab.js'), 'doc', fromRoot('grammars/json/Json.jj'), '--out', out];
  execFileSync(process.execPath, args);
  const requests = [];
  page.on('request', (request) => requests.push(request.url()));
  await page.goto(pathToFileURL(out).href);
  await expect(page.getByRole('banner')).toContainText('JSON, as RFC 8259 defines it.');

  await page.getByRole('group', { name: 'Diagram of Value' }).getByRole('link', { name: '<NUMBER>' }).click();
  const target = page.locator(':target');
  await expect(target.getByRole('heading')).toHaveText('<NUMBER>');
  await target.locator('pre').getByRole('link', { name: '<FRACTION>' }).click();
  await expect(target).toContainText('Used by <NUMBER>');
  await expectAccessibleInBothThemes(page, 'html');

  await page.setViewportSize({ width: 390, height: 844 });
  const overflowing = await page
    .locator('html, .diagram, pre')
    .evaluateAll((all) => all.filter((it) => it.scrollWidth > it.clientWidth).map((it) => it.outerHTML));
  expect(overflowing).toEqual([]);
  await page.getByLabel('Diagrams', { exact: true }).uncheck();
  await expect(page.locator('svg:visible')).toHaveCount(0);
  expect(requests).toEqual([pathToFileURL(out).href]);
});
