import { expectAccessible } from './support/accessibility';
import { expect, test } from './support/playground';

const grammarOf = (rules) => `PARSER_BEGIN(P) class P {} PARSER_END(P)\nSKIP : { " " | "\\n" }\n${rules}\n`;

const NESTED = grammarOf(`void S():{}{ LOOKAHEAD(A()) A() <EOF> | "p" <EOF> }
void A():{}{ ( LOOKAHEAD("p" "r") "p" | "p" "q" ) "r" }`);

const LIST =
  grammarOf(`TOKEN : { <IF: "if"> | <ID: (["a"-"z"])+> | <NUM: (["0"-"9"])+> | <TAG: "<" (~[">"])* ">"> }
void S():{}{ (Item())* <EOF> }
void Item():{}{
  LOOKAHEAD(2) <ID> "=" Item()
| <ID> | <IF> | <TAG>
| <NUM>
| "(" (Item())* ")" }`);

function parts({ page }) {
  const steps = page.getByRole('listbox', { name: 'Steps' });
  return {
    steps,
    current: steps.locator('[aria-selected=true]'),
    place: page.locator('.trace-place'),
    panel: page.locator('.trace-panel'),
    button: (name) => page.getByRole('button', { name, exact: true }),
  };
}

test('one click from the error shows that the inner LOOKAHEAD was ignored', async ({ playground, page }) => {
  const { current, panel, button } = parts(playground);
  await playground.run({ grammar: NESTED, input: 'p q r' });
  await button('Why did it fail?').click();
  await expect(panel.getByRole('listitem').first()).toContainText(
    'LOOKAHEAD("p" "r") in A was ignored during the scan from S',
  );
  await expect(current).toContainText('LOOKAHEAD("p" "r") is ignored inside a scan');
  await expect(playground.pane('Grammar').locator('.step-element')).toBeVisible();
  await expectAccessible(page, '.pane.views');

  await panel.getByRole('button', { name: 'The scan that got furthest' }).click();
  await expect(current).toContainText('"q" is not "r"');
  await expect(playground.pane('Input').locator('.step-token.failed')).toBeVisible();
  await expect(playground.pane('Input').locator('.step-ahead')).toBeVisible();
  await playground.show('Call stack');
  await expect(panel.getByRole('listitem')).toHaveText([/Scan A\(\)/, /S\(\)/]);
  await playground.show('Decision');
  await expect(panel.getByRole('listitem')).toHaveText([
    /takes alternative 2 of 2/,
    /Alternative 1 \(syntactic\): the scan stops at "q"/,
    /Alternative 2 \(one token\)/,
  ]);
  await page.emulateMedia({ colorScheme: 'dark' });
  await expectAccessible(page, '.pane.views');
});

test('the debugger steps by keys, buttons and the timeline, and stops at breakpoints', async ({
  playground,
  page,
}) => {
  const { steps, current, place, button } = parts(playground);
  await playground.run({ grammar: LIST, input: '(a = b)\n12\nif' });
  await playground.show('Trace');
  await page.getByLabel('Detail').selectOption('calls');
  await expect(place).toHaveText('1 of 14');
  await steps.focus();
  for (const [key, text] of [
    ['ArrowDown', '2 of'],
    ['ArrowRight', '10 of'],
    ['ArrowUp', '9 of'],
    ['ArrowLeft', '4 of'],
    ['o', '10 of'],
    ['End', '14 of'],
    ['Home', '1 of'],
  ]) {
    await page.keyboard.press(key);
    await expect(place).toHaveText(`${text} 14`);
  }
  await page.getByLabel('Timeline').fill('5');
  await expect(current).toContainText('Consume "="');
  await expect(playground.pane('Input').locator('.step-consumed')).toBeVisible();

  const number = await playground.pane('Grammar').locator('.line-numbers', { hasText: /^8$/ }).boundingBox();
  await page.mouse.click(number.x - 8, number.y + 10);
  await playground
    .pane('Input')
    .getByText('if', { exact: true })
    .click({ position: { x: 2, y: 8 } });
  await page.keyboard.press('F9');
  await expect(page.locator('.breakpoint')).toHaveCount(2);
  await button('On to a breakpoint').click();
  await expect(current).toContainText('Consume <NUM> "12"');
  await page.keyboard.press('c');
  await expect(current).toContainText('Consume "if"');
  await page.keyboard.press('Shift+C');
  await expect(current).toContainText('Consume <NUM> "12"');
  await button('Clear 2 breakpoints').click();
  await expect(page.locator('.breakpoint')).toHaveCount(0);

  await page.getByLabel('Steps of').selectOption('S');
  await expect(place).toContainText('of 5');
  await playground.input.paste('1');
  await expect(place).toContainText('of 3');
});

test('a node and a token say why they are there, and their text stays text', async ({ playground, page }) => {
  const { panel, button } = parts(playground);
  await playground.run({ grammar: LIST, input: 'x = if <img src=x>' });
  await playground.lines.filter({ hasText: 'Item' }).first().click();
  await button('Why this node?').click();
  await expect(panel).toContainText('In S, the loop goes on');

  await playground.show('Tokens');
  await playground.lines.filter({ hasText: 'IF' }).click();
  await button('Why this token?').click();
  await expect(panel).toContainText('"if" matches if at 1:5 in the state DEFAULT');
  await expect(panel).toContainText('<ID> matches as much, but is declared later');
  await expect(panel).toContainText('passes as its limit runs out');
  await expectAccessible(page, '.pane.views');

  await playground.input.paste('<img src=x');
  await expect(playground.verdict).toContainText('No token matches');
  await button('Why did it fail?').click();
  await expect(panel).toContainText('<TAG> could start with "<img src=x", but then the input ends');
  await expect(page.locator('.trace img')).toHaveCount(0);
});

test('the profile is a sortable table, with a heat map in the gutter', async ({ playground, page }) => {
  const { button } = parts(playground);
  await playground.run({ grammar: LIST, input: 'a = b (1 2)' });
  await playground.show('Profile');
  const rows = page.getByRole('table', { name: 'Decisions' }).locator('tbody tr');
  await expect(rows.locator('th')).toHaveText(['Item choice 6', 'S loop 4', 'Item loop 9']);
  await expect(rows.first().locator('td')).toHaveText(['5', '7', '2', '0', '21']);
  await expect(playground.pane('Grammar').locator('.heat')).toHaveCount(3);
  await button('Deepest').click();
  await page.getByRole('columnheader', { name: 'Deepest' }).getByRole('button').click();
  await expect(rows.last().locator('th')).toHaveText('Item choice 6');
  await rows.last().click();
  await expect(playground.view).toContainText('each alternative was taken: 1 | 1 | 0 | 0 | 2 | 1');
  await expectAccessible(page, '.pane.views');
  await button('Show the steps').click();
  await expect(page.getByLabel('Steps of')).toHaveValue('Item');
  await expect(playground.pane('Grammar').locator('.heat')).toHaveCount(0);
});

test('a new trace does not scroll the editor in which one types', async ({ playground }) => {
  const { place } = parts(playground);
  await playground.run({ grammar: LIST, input: `a${'\n'.repeat(200)}b` });
  await playground.show('Trace');
  await expect(place).toHaveText('1 of 11');
  await playground.input.append(' last');
  await expect(place).toHaveText('1 of 15');
  await expect(playground.input.lines).toContainText('last');
});

test('a megabyte gives millions of steps, says where they were cut, and goes on from there', async ({
  playground,
  page,
}) => {
  const { steps, current, place, panel, button } = parts(playground);
  const words = [...'abcdefghijklmnopqrstuvwxyz'].map((it) => `"${it}"`).join(' | ');
  const grammar = grammarOf(`void S():{}{ ( ${words} | "number" )* <EOF> }`);
  await playground.run({ grammar, input: `${`${'number '.repeat(10)}\n`.repeat(15_000)}?` });
  await playground.show('Trace');
  await page.getByLabel('Detail').selectOption('scans');
  await expect(place).toHaveText('1 of 4,000,000');
  await expect(playground.view).toContainText('The trace was cut after 4,000,000 steps');
  await steps.press('End');
  await steps.press('ArrowUp');
  await expect(place).toHaveText('3,999,999 of 4,000,000');
  await expect(current).toBeInViewport();

  await steps.evaluate((list) => list.scrollTo(0, list.scrollHeight / 2));
  const top = steps.getByRole('option').first();
  await expect(top).toHaveAttribute('aria-posinset', /^200\d{4}$/);
  await expect(top).toContainText('"number"');
  const before = Number(await top.getAttribute('aria-posinset'));
  await steps.hover();
  await page.mouse.wheel(0, 120);
  await expect(top).toHaveAttribute('aria-posinset', String(before + 5));
  expect(await steps.getByRole('option').count()).toBeLessThan(50);

  await button('Record from there').click();
  await expect(playground.view).toContainText('The trace starts part-way through the input.');
  await button('Why did it fail?').click();
  await expect(panel).toContainText('No rule matches ? at 15001:1');
});
