import { execFileSync } from 'node:child_process';
import { readFile } from 'node:fs/promises';
import { fileURLToPath } from 'node:url';
import type { Locator, Page } from '@playwright/test';

type Files = Record<string, string | Buffer>;

/** Answers the file dialog that `action` opens. */
export async function pick(page: Page, action: () => Promise<void>, files: Files) {
  const chooser = page.waitForEvent('filechooser');
  // A round trip, by the end of which the browser hands dialogs over.
  await page.title();
  await action();
  await (
    await chooser
  ).setFiles(
    Object.entries(files).map(([name, content]) => ({ name, mimeType: '', buffer: Buffer.from(content) })),
  );
}

export async function drop(target: Locator, files: Record<string, string>) {
  await target.evaluate((element, entries) => {
    const dataTransfer = new DataTransfer();
    for (const [name, text] of entries) dataTransfer.items.add(new File([text], name));
    element.dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true, cancelable: true }));
  }, Object.entries(files));
}

export async function downloaded(page: Page, action: () => Promise<void>) {
  const [download] = await Promise.all([page.waitForEvent('download'), action()]);
  return { name: download.suggestedFilename(), bytes: await readFile(await download.path()) };
}

/** What the built command prints. It throws unless that exits with 0. */
export function jjlab(...args: string[]) {
  const command = fileURLToPath(new URL('../../dist/cli/jjlab.js', import.meta.url));
  return execFileSync(process.execPath, [command, ...args], { encoding: 'utf8', timeout: 60_000 });
}
