import { readdirSync, readFileSync } from 'node:fs';
import { expectAccessible } from './support/accessibility';
import { downloaded, pick } from './support/files';
import { expect, test } from './support/playground';

const GRAMMARS = new URL('../grammars/', import.meta.url);

test('every example loads on demand and passes its tests, with nothing from another host', async ({
  playground,
  page,
  baseURL,
}) => {
  test.slow();
  const urls: string[] = [];
  page.on('request', (request) => {
    if (!request.url().startsWith('blob:')) urls.push(request.url());
  });
  await playground.open();
  await expect(playground.verdict).toContainText('Accepted');
  await expect(page.getByRole('tree').getByRole('treeitem').first()).toHaveText('Document');
  expect(urls.filter((url) => url.includes('calculator'))).toEqual([]);

  const examples = page.getByLabel('Examples');
  // The first page is JSON without its cases, so JSON must still be there to choose.
  await expect(examples).toHaveValue('');
  await examples.click();
  await expectAccessible(page, '.app-header');
  await page.keyboard.press('Escape');

  const ids = await examples.locator('option:enabled').evaluateAll((all) => all.map((it) => it.value));
  expect(ids.length).toBeGreaterThanOrEqual(5);
  for (const id of ids.reverse()) {
    await test.step(id, async () => {
      await examples.selectOption(id);
      await expect(examples).toHaveAttribute('aria-busy', 'false');
      await expect(examples).toHaveValue(id);
      const name = readdirSync(new URL(id, GRAMMARS)).find((it) => /\.jjt?$/.test(it));
      expect(playground.projectInAddress().grammar).toBe(
        readFileSync(new URL(`${id}/${name}`, GRAMMARS), 'utf8'),
      );
      await expect(playground.verdict).toContainText('The input is a valid');
      await expect(playground.pane('Problems')).toContainText(
        id === 'choice-conflicts' ? '1 warning' : 'No problems',
      );
      await expect(page.getByRole('tab', { name: /^Tests \d+ passed/ })).toBeVisible();
    });
  }
  expect([...new Set(urls.map((url) => new URL(url).origin))]).toEqual([baseURL]);
});

const BLOBS = `PARSER_BEGIN(Blobs) public class Blobs {} PARSER_END(Blobs)
TOKEN : { <SIZE: ["0"-"9"]> | <OTHER: ~[]> }
void Start() : { Token t; } { ( t = <OTHER> | t = <SIZE> { System.out.print(t.beginLine + ":" + t.beginColumn + " "); } )* <EOF> }
`;

test('the stream is a setting, and a binary input keeps its bytes through an edit', async ({
  playground,
  page,
}) => {
  await playground.run({ grammar: BLOBS, input: 'a\n\t1' });
  await expect(playground.detail('Output')).toHaveText('2:2');
  await playground.show('Settings');
  await page.getByLabel('Tab size').selectOption('8');
  await expect(playground.detail('Output')).toHaveText('2:9');
  await page.getByLabel('Stream').selectOption('offsets');
  await expect(playground.detail('Output')).toHaveText('1:4');
  await page.getByLabel('Stream').selectOption('bytes');
  await expect(playground.detail('Output')).toHaveText('2:9');
  await page.getByLabel('Tab size').selectOption('1');
  await page.getByLabel('Stream').selectOption('binary');
  await expect.poll(() => playground.projectInAddress().settings).toEqual({ stream: 'binary' });

  const bytes = [0xff, 0xfe, 0, 0x0d, 0x0a, 0x85, 0x0a, 0xc3, 0xa9, 0x0d, 0x78, 0x0a, 0x31];
  await pick(page, () => playground.choose('File', 'Open as the input'), { 'a.bin': Buffer.from(bytes) });
  await expect(playground.detail('Output')).toHaveText('5:1');
  // Without the "x", the CR before it and the LF after it are one line end.
  await playground.input.press('ControlOrMeta+End', 'ArrowUp', 'End', 'Backspace');
  await playground.input.append('2');
  await expect(playground.detail('Output')).toHaveText('4:1 4:2');
  const saved = await downloaded(page, () => playground.choose('File', 'Save the input'));
  expect([...saved.bytes]).toEqual([...bytes.filter((it) => it !== 0x78), 0x32]);

  await playground.input.append('€');
  await expect(playground.verdict).toContainText(/Lexical error.*4:3/s);
});
