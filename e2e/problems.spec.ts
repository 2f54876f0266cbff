import { expectAccessible } from './support/accessibility';
import { expect, test } from './support/playground';

const CONFLICT = `PARSER_BEGIN(G) class G {} PARSER_END(G)
SKIP : { " " }
void Start() : {} { [ "do" ] Pair() <EOF> }
void Pair() : {} { "a" "b" | "a" "c" }
`;

test('the example of a conflict opens in the trace, and its fix is a click or a key away', async ({
  playground,
  page,
}) => {
  const { grammar, input, verdict } = playground;
  const problems = playground.pane('Problems');
  const tryIt = problems.getByRole('button', { name: 'Try it' }).first();
  await playground.run({ grammar: CONFLICT, input: 'a b', settings: { start: 'Pair' } });
  await expect(problems.locator('.example').first()).toContainText('a c');
  await expectAccessible(page, '[aria-label=Problems]');

  await tryIt.click();
  await expect(playground.view.locator('.step-line[aria-selected=true]')).toContainText(
    'Choice takes alternative 1 of 2',
  );
  await expect(input.lines).toHaveText('a c');
  await input.press('ControlOrMeta+z');
  await expect(input.lines).toHaveText('a b');
  await expect(playground.start).toHaveValue('Pair');

  await tryIt.click();
  await expect.poll(() => playground.projectInAddress().input).toBe('a c');
  await page.reload();
  await expect(tryIt).toBeVisible();
  await problems.getByRole('button', { name: 'Add LOOKAHEAD(2)', exact: true }).first().click();
  await expect(verdict).toContainText('Accepted');
  await grammar.press('ControlOrMeta+z');
  await expect(tryIt).toBeVisible();
  await grammar.press('ControlOrMeta+.');
  await expect(page.locator('.action-widget:visible')).toContainText('LOOKAHEAD(2)');
  await page.keyboard.press('Enter');
  await expect(problems).toContainText('No problems');
  await expect(grammar.lines).toContainText('{ LOOKAHEAD(2) "a" "b"');

  await page.getByRole('button', { name: 'Bring it back' }).click();
  await expect(input.lines).toHaveText('a b');
});
