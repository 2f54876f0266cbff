// Takes the README's picture of the last build: npm run build && node tools/screenshot.mjs
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { fileURLToPath } from 'node:url';
import { chromium, expect as impatientExpect } from '@playwright/test';
import { provideChromium } from './setup/chromium.mjs';

const expect = impatientExpect.configure({ timeout: 60_000 });

/**
 * @param {string} path relative to the repository
 * @returns {string}
 */
function fromRoot(path) {
  return fileURLToPath(new URL(`../${path}`, import.meta.url));
}

/**
 * The calculator with its tests, and the trace of why one node was chosen.
 * @param {import('@playwright/test').Page} page
 * @returns {Promise<void>}
 */
async function arrange(page) {
  await page.getByLabel('Examples').selectOption('calculator');
  await expect(page.getByRole('tab', { name: /Tests \d+ passed/ })).toBeVisible();

  await page.getByRole('tab', { name: /^Tree/ }).click();
  await page.getByLabel('Fold chains').check();
  await page.getByRole('treeitem', { name: /Call$/ }).first().click();
  await page.getByRole('button', { name: 'Why this node?' }).click();
  await expect(page.getByRole('tabpanel', { name: 'Trace' })).toContainText('The decision that led here');
  await page.mouse.move(0, 0);
}

const server = spawn(process.execPath, [fromRoot('dist/cli/jjlab.js'), 'serve', '--port', '0', '--json'], {
  stdio: ['ignore', 'pipe', 'inherit'],
});
try {
  const [announcement] = await once(server.stdout, 'data', { signal: AbortSignal.timeout(60_000) });
  const browser = await chromium.launch({ executablePath: provideChromium() });
  const page = await browser.newPage({ viewport: { width: 1440, height: 820 }, deviceScaleFactor: 1.5 });
  await page.goto(JSON.parse(announcement).url);
  await arrange(page);
  await page.screenshot({ path: fromRoot('docs/playground.png'), animations: 'disabled' });
  await browser.close();
  console.log('Wrote docs/playground.png.');
} finally {
  server.kill();
}
