import { once } from 'node:events';
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { extname } from 'node:path';
import { encodeLink } from '@jjlab/project';
import { forEachWord } from './support/grammars';
import { expect, test } from './support/playground';

const SITE = new URL('../dist/playground/', import.meta.url);
const PATH = '/tools/jjlab/';
const TYPES = { '.html': 'text/html', '.js': 'text/javascript', '.css': 'text/css', '.svg': 'image/svg+xml' };
const LINK = encodeLink({
  grammar: forEachWord('while (word === "loop") {} console.log(word, self.origin);'),
  input: 'one',
});

/** A static host that knows nothing of jjlab, and lets nothing be cached. */
async function startHost(rewrite = (_file, content) => content) {
  const server = createServer(async (request, response) => {
    const file = request.url.slice(PATH.length) || 'index.html';
    const content = await readFile(new URL(file, SITE)).catch(() => undefined);
    if (!request.url.startsWith(PATH) || !content) return response.writeHead(404).end();
    const type = TYPES[extname(file)] ?? 'application/octet-stream';
    response
      .writeHead(200, { 'Content-Type': type, 'Cache-Control': 'no-store' })
      .end(rewrite(file, content));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return {
    url: `http://127.0.0.1:${server.address().port}${PATH}`,
    stop() {
      server.close();
      server.closeAllConnections();
    },
  };
}

test('it works under a sub-path without headers, and then without the host', async ({ playground, page }) => {
  const host = await startHost();
  try {
    await page.goto(`${host.url}#${LINK}`);
    await expect(playground.detail('Output')).toHaveText('one null');
    await page.waitForFunction(() => navigator.serviceWorker.controller);
  } finally {
    host.stop();
  }
  await page.reload();
  await expect(playground.detail('Output')).toHaveText('one null');

  // Stopping a run takes a new frame.
  await playground.input.paste('loop');
  await page.getByRole('button', { name: 'Stop' }).click();
  await playground.input.paste('two');
  await expect(playground.detail('Output')).toHaveText('two null');
});

test.describe('without the API, and without a clipboard as over plain http', () => {
  test.use({ expectedErrors: /status of 404/ });

  test('it shares the self-contained link alone', async ({ playground, page }) => {
    const host = await startHost();
    try {
      await page.goto(`${host.url}#${LINK}`);
      await expect(playground.verdict).toContainText('Accepted');
      await page.evaluate(() => (navigator.clipboard.writeText = undefined));
      await page.getByRole('button', { name: 'Share' }).click();
      await expect(page.getByRole('dialog')).toContainText('none answers here');
      await page.getByRole('button', { name: 'Copy link' }).click();
      await expect
        .poll(() => page.evaluate(() => navigator.clipboard.readText()))
        .toBe(`${host.url}#${LINK}`);
    } finally {
      host.stop();
    }
  });
});

test('no grammar runs where the host has dropped the policy of the sandbox', async ({ playground, page }) => {
  const host = await startHost((file, content) =>
    file === 'sandbox.html' ? content.toString().replace(/<meta http-equiv.*/, '') : content,
  );
  try {
    await page.goto(`${host.url}#${LINK}`);
    await expect(playground.notice).toContainText('the sandbox is not in force');
    await expect(playground.verdict).toBeEmpty();
  } finally {
    host.stop();
  }
});
