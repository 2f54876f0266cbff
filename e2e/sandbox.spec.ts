import { once } from 'node:events';
import { createServer } from 'node:http';
import { forEachWord } from './support/grammars';
import { expect, test } from './support/playground';

const ENDLESS = forEachWord('while (word === "loop") {}');

test('an endless action is stopped, and a reload does not lock the user out', async ({
  playground,
  page,
}) => {
  await playground.run({ grammar: ENDLESS, input: 'fine' });
  await playground.input.paste('loop');
  await expect(playground.notice).toContainText('The parse was stopped after 5 seconds');
  await expect(playground.pane('Views')).toContainText('Stale');

  await playground.notice.getByRole('button', { name: 'Allow 2 minutes' }).click();
  await expect(page.getByText('Parsing…')).toBeVisible();
  await page.getByRole('button', { name: 'Stop' }).click();
  await expect(playground.notice).toContainText('The parse was stopped.');

  await page.reload();
  await expect(page.getByText('Parsing…').or(playground.notice)).toBeVisible();
  await playground.input.append('s');
  await expect(playground.lines).toHaveText(['Start', 'WORD loops', 'EOF']);
  await expect(playground.notice).toHaveCount(0);
});

test('a grammar that was running when the tab crashed waits to be run', async ({ playground, page }) => {
  // This is the note that a crash leaves behind.
  await page.addInitScript(() => {
    if (window === top) sessionStorage.setItem('jjlab.running', 'yes');
  });
  await playground.open({ grammar: ENDLESS, input: 'fine' });
  await expect(playground.notice).toContainText('has not been run');
  await expect(playground.verdict).toBeEmpty();
  await playground.notice.getByRole('button', { name: 'Run again' }).click();
  await expect(playground.verdict).toContainText('Accepted');
});

test.describe('the code of a grammar', () => {
  test.use({ expectedErrors: /Content Security Policy/ });

  test('has no origin, page, storage or network', async ({ playground }) => {
    const requests = [];
    const server = createServer((request, response) => {
      requests.push(request.url);
      response
        .writeHead(200, { 'Access-Control-Allow-Origin': '*', 'Content-Type': 'text/javascript' })
        .end();
    });
    await once(server.listen(0, '127.0.0.1'), 'listening');
    const grammar = forEachWord(`
      const attempt = (act: () => unknown) => { try { act(); return "allowed"; } catch { return "denied"; } };
      console.log(self.origin, typeof document);
      console.log(attempt(() => indexedDB.open("data")));
      console.log(attempt(() => importScripts(word)));
      console.log(attempt(() => { const r = new XMLHttpRequest(); r.open("GET", word, false); r.send(); }));`);
    try {
      await playground.run({ grammar, input: `http://127.0.0.1:${server.address().port}/` });
      await expect(playground.detail('Output')).toHaveText('null undefined denied denied denied');
      expect(requests).toEqual([]);
    } finally {
      server.close();
    }
  });
});

test('the sandbox keeps its policy on a host that sends no headers', async ({ request }) => {
  const response = await request.get('/sandbox.html');
  const policy = "default-src 'none'; script-src 'unsafe-inline' 'unsafe-eval'; worker-src blob:";
  expect(response.headers()['content-security-policy']).toBe(`${policy}; sandbox allow-scripts`);
  expect((await response.text()).slice(0, 400)).toContain(
    `http-equiv="Content-Security-Policy" content="${policy}"`,
  );
});
