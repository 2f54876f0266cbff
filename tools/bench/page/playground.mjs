import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { deflateRawSync } from 'node:zlib';
import { chromium } from '@playwright/test';
import { provideChromium } from '../../setup/chromium.mjs';

const JJLAB = fileURLToPath(new URL('../../../dist/cli/jjlab.js', import.meta.url));

/** The verdict of a run, or the notice that says why there is none. */
export const OUTCOME = '.verdict, #root [role=alert]';

/** @typedef {import('@playwright/test').Page} Page */
/** @typedef {Awaited<ReturnType<typeof startPlayground>>} Playground */

/** @param {number[]} values */
export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

/** Serves the last build, and starts a browser. */
export async function startPlayground() {
  const data = mkdtempSync(join(tmpdir(), 'jjlab-bench-'));
  const browser = await chromium.launch({ executablePath: provideChromium() });
  const args = [JJLAB, 'serve', '--port', '0', '--data', data, '--log-level', 'error'];
  const server = spawn(process.execPath, args, { stdio: ['ignore', 'pipe', 'inherit'] });
  const [greeting] = await once(server.stdout, 'data');
  const [url] = /http:\/\/[\d.:]+/.exec(String(greeting));
  return {
    browser,
    /** Gives a page on which the project has run. An error on it fails the measurement when it is closed. */
    async open(project) {
      const page = await browser.newPage({ viewport: { width: 1440, height: 900 } });
      page.setDefaultTimeout(120_000);
      const errors = [];
      page.on('pageerror', (error) => errors.push(error.message));
      page.on('console', (message) => message.type() === 'error' && errors.push(message.text()));
      await page.goto(`${url}/#v1.${deflateRawSync(JSON.stringify(project)).toString('base64url')}`);
      await page.locator(OUTCOME).first().waitFor();
      const close = async () => {
        await page.close();
        if (errors.length > 0) throw new Error(`The page had errors: ${errors.join('\n')}`);
      };
      return { page, close };
    },
    async close() {
      await browser.close();
      server.kill();
      await once(server, 'exit');
      rmSync(data, { recursive: true, force: true });
    },
  };
}

/**
 * Waits until the page has nothing left to do, the search for examples included.
 * @param {Page} page
 */
export async function untilIdle(page) {
  do {
    await page.locator('.activity').first().waitFor({ state: 'detached' });
    await page.waitForTimeout(1000);
  } while ((await page.locator('.activity').count()) > 0);
}

/**
 * @param {Page} page
 * @param {string} title
 */
export async function showView(page, title) {
  await page.locator('.views [role=tab]', { hasText: new RegExp(`^${title}`) }).click();
}

/**
 * Puts an editor's caret at an offset of its text.
 * @param {Page} page
 * @param {'Grammar' | 'Input'} pane
 * @param {string} text
 * @param {number} offset
 */
export async function placeCaret(page, pane, text, offset) {
  const lines = text.slice(0, offset).split('\n');
  await page.locator(`section[aria-label="${pane}"] .monaco-editor textarea.inputarea`).focus();
  await page.keyboard.press('Control+g');
  await page.keyboard.type(`${lines.length}:${lines.at(-1).length + 1}`);
  await page.keyboard.press('Enter');
}

/**
 * Types an "x". Gives the clock at the key, and at the end of the first frame in which the text is in the element.
 * @param {Page} page
 * @param {string} selector
 * @param {string} text
 * @returns {Promise<{ typed: number, shown: number }>}
 */
export async function typeUntilShown(page, selector, text) {
  const watch = await page.evaluateHandle(
    ([selector, text]) => {
      const { document, MutationObserver, requestAnimationFrame } = globalThis;
      const holdsText = () => document.querySelector(selector).textContent.includes(text);
      if (holdsText()) throw new Error(`${text} shows before the edit.`);
      let typed;
      const noteKey = ({ timeStamp }) => (typed = Date.now() - (performance.now() - timeStamp));
      document.addEventListener('keydown', noteKey, { once: true, capture: true });
      const times = new Promise((resolve, reject) => {
        const timer = setTimeout(() => reject(new Error(`${text} did not show.`)), 60_000);
        const observer = new MutationObserver(() => {
          if (!holdsText()) return;
          observer.disconnect();
          clearTimeout(timer);
          // A message that a frame's callback sends arrives once that frame is painted.
          const { port1, port2 } = new MessageChannel();
          port1.onmessage = () => resolve({ typed, shown: Date.now() });
          requestAnimationFrame(() => port2.postMessage(null));
        });
        observer.observe(document.querySelector('main'), {
          subtree: true,
          childList: true,
          characterData: true,
        });
      });
      return { times };
    },
    [selector, text],
  );
  await page.keyboard.press('x');
  return watch.evaluate(({ times }) => times);
}
