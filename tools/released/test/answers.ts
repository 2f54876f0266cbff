// Asks the built product what each release was asked. `folder` is a scratch copy of that release's files.
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { fileURLToPath } from 'node:url';
import type { Browser } from '@playwright/test';

export const ROOT = fileURLToPath(new URL('../../..', import.meta.url));
const BIN = join(ROOT, 'dist/cli/jjlab.js');
const GRAMMAR = 'stored/sums/Sums.jj';
const INPUT = 'stored/sums/tests/nested.txt';
const ENTRIES = ['jjlab', 'jjlab/runtime', 'jjlab/charstream', 'jjlab/lucene', 'jjlab/vite'];

/** The paths of a value's fields, without the indexes of lists. */
function fieldsOf(value: unknown, path = ''): string[] {
  if (value === null || typeof value !== 'object') return [path];
  const below = Object.entries(value).flatMap(([key, it]) =>
    fieldsOf(it, Array.isArray(value) ? path : `${path}/${key}`),
  );
  return [...new Set(below)];
}

export function commandAnswers(folder: string) {
  const node = (...args: string[]): string => {
    const { stdout, stderr } = spawnSync(process.execPath, args, {
      cwd: folder,
      encoding: 'utf8',
      timeout: 120_000,
    });
    if (!stdout) throw new Error(`node ${args.join(' ')} printed nothing:\n${stderr}`);
    return stdout;
  };
  const values = (...args: string[]) =>
    node(...args)
      .trim()
      .split('\n')
      .map((line) => JSON.parse(line));
  const jjlab = (...args: string[]) => values(BIN, ...args, '--json');
  const commands = node(BIN, '--help').match(/(?<=^ {2})[a-z][a-z-]+(?= \[options\])/gm) ?? [];
  const flagsOf = (command: string) => [
    ...new Set(node(BIN, command, '--help').match(/(?<=\s)--?[a-z][a-z-]*/g)),
  ];
  const exportsOf = (entry: string) =>
    values('-e', `import('${entry}').then((it) => console.log(JSON.stringify(Object.keys(it))))`)[0];
  return {
    flags: Object.fromEntries(commands.map((it) => [it, flagsOf(it)])),
    exports: Object.fromEntries(ENTRIES.map((it) => [it, exportsOf(it)])),
    goldens: jjlab('test', 'stored').at(-1),
    parse: jjlab('parse', 'stored/orders/Orders.jjt', 'stored/orders/tests/rolls.txt'),
    tokens: jjlab('tokens', GRAMMAR, INPUT),
    fields: {
      trace: fieldsOf(jjlab('trace', GRAMMAR, INPUT)),
      profile: fieldsOf(jjlab('profile', GRAMMAR, INPUT)),
    },
    program: values('programs/host.mjs'),
  };
}

/** Whether the page shows the text, in a fresh browser with that local storage. */
async function shows(
  browser: Browser,
  url: string,
  text: string | RegExp,
  storage: Record<string, string> = {},
) {
  const page = await browser.newPage();
  await page.addInitScript((entries) => {
    if (top === self) for (const [key, value] of entries) localStorage.setItem(key, value);
  }, Object.entries(storage));
  await page.goto(url);
  const isShown = await page
    .getByText(text)
    .first()
    .waitFor({ timeout: 45_000 })
    .then(
      () => true,
      () => false,
    );
  await page.close();
  return isShown;
}

/** For a release that is being recorded, it also stores a short link in `data` and `short-link.txt`. */
export async function servedAnswers(folder: string, browser: Browser) {
  const read = (name: string) => readFileSync(join(folder, name), 'utf8');
  const server = spawn(
    process.execPath,
    [BIN, 'serve', '--port', '0', '--json', '--data', join(folder, 'data')],
    {
      // This machine's own server settings could lead it to another database.
      env: Object.fromEntries(
        Object.entries(process.env).filter(([name]) => !/^(DATABASE_URL|JJLAB_.*)$/.test(name)),
      ),
      stdio: ['ignore', 'pipe', 'ignore'],
    },
  );
  const exited = once(server, 'exit');
  try {
    const { value: firstLine } = await createInterface(server.stdout)[Symbol.asyncIterator]().next();
    if (!firstLine) throw new Error('The server did not start.');
    const { url } = JSON.parse(firstLine);
    const ask = async (route: string, body?: object) => {
      const request = body && {
        method: 'POST',
        headers: { 'content-type': 'application/json' },
        body: JSON.stringify(body),
      };
      return (await fetch(`${url}api/v1/${route}`, request)).json();
    };
    const source = { grammar: read(GRAMMAR), fileName: 'Sums.jj', settings: { start: 'Start' } };
    const project = { ...source, input: '40 + 2\n' };
    if (!existsSync(join(folder, 'short-link.txt')))
      writeFileSync(join(folder, 'short-link.txt'), (await ask('links', project)).id);
    const [id, link] = [read('short-link.txt'), read('link.txt').trim()];
    const draft = { version: 1, id: 'd1', title: 'Orders', savedAt: 1_798_000_000_000, link: link.slice(1) };
    const { ok, files } = await ask('compile', source);
    return {
      apiParse: await ask('parse', { ...project, tokens: true }),
      apiCompile: { ok, hasParser: 'Sums.ts' in files },
      shortLink: await ask(`links/${id}`),
      shortLinkOpens: await shows(browser, `${url}s/${id}`, /^42$/),
      linkOpens: await shows(browser, url + link, 'corner shop: 1'),
      draftOpens: await shows(browser, url, 'corner shop: 1', { 'jjlab.draft.r1': JSON.stringify(draft) }),
    };
  } finally {
    server.kill();
    await exited;
  }
}
