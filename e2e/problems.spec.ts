import { expectAccessible } from './support/accessibility';
import { expect, test } from './support/playground';

const CONFLICT = `PARSER_BEGIN(G) class G {} PARSER_END(G)
SKIP : { " " }
void Start() : {} { [ "do" ] Pair() <EOF> }
void Pair() : {} { "a" "b" | "a" "c" }
`;

/** Runs in the page. It answers in place of the costly checks, so that the test is of the page alone. */
function standInForExaminer(conflicting: string) {
  const { postMessage } = MessagePort.prototype;
  MessagePort.prototype.postMessage = function (request, ...rest) {
    if (request?.type !== 'examine') return postMessage.call(this, request, ...rest);
    const edit = { offset: conflicting.indexOf('"a" "b"'), length: 0, text: 'LOOKAHEAD(2) ' };
    const conflict = {
      ...{ code: 'choice-conflict', severity: 'warning', line: 4, column: 20, endLine: 4, endColumn: 26 },
      message: 'A first line.\nA second line.',
      example: { start: 'Start', input: 'a c', offset: 0 },
      fixes: [{ title: 'Add LOOKAHEAD(2)', safe: true, edits: [edit] }],
    };
    const result = request.source.grammar === conflicting ? [conflict] : [];
    this.dispatchEvent(new MessageEvent('message', { data: { result } }));
  };
}

test('the example of a conflict opens in the trace, and its fix is a click or a key away', async ({
  playground,
  page,
}) => {
  const { grammar, input, verdict } = playground;
  const problems = playground.pane('Problems');
  const tryIt = problems.getByRole('button', { name: 'Try it' }).first();
  await page.addInitScript(standInForExaminer, CONFLICT);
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
  await problems.getByRole('button', { name: 'Add LOOKAHEAD(2)', exact: true }).click();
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
