// The real server: the built command, on loopback, with a home folder of its own.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { text } from 'node:stream/consumers';
import { fileURLToPath } from 'node:url';
import { expect, onTestFinished } from 'vitest';

export const fromRoot = (path) => fileURLToPath(new URL(`../../../${path}`, import.meta.url));
export const readFromRoot = (path) => readFileSync(fromRoot(path), 'utf8');

const BIN = fromRoot('dist/cli/jjlab.js');
if (!existsSync(BIN) || !existsSync(fromRoot('dist/api/guest.js')))
  throw new Error('These tests run the built command. Run "npm run build" first.');

const TOKENS = 'SKIP : { " " } TOKEN : { <WORD: (["a"-"z"])+> }';
export const java = (rules, members = '') =>
  `PARSER_BEGIN(G) import java.util.*; class G { ${members} } PARSER_END(G)\n${TOKENS}\n${rules}\n`;
export const typescript = (rules, prelude = '') =>
  `options { OUTPUT_LANGUAGE = "typescript"; }\nPARSER_BEGIN(G) ${prelude} export class G {} PARSER_END(G)\n${TOKENS}\n${rules}\n`;
/** A production that reads one word and then runs some code. */
export const doing = (code) => `void S() : {} { <WORD> { ${code} } <EOF> }`;
export const SMALL = { grammar: typescript(doing('')), input: 'a' };
export const ENDLESS = { grammar: typescript(doing('for (;;);')), input: 'a' };

export function temporaryFolder(cleanUp = onTestFinished) {
  const folder = mkdtempSync(join(tmpdir(), 'jjlab é '));
  cleanUp(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** It inherits no environment, so it never sees a user's DATABASE_URL. */
function launch(args, env, cleanUp) {
  const home = temporaryFolder(cleanUp);
  const child = spawn(process.execPath, [BIN, ...args], {
    cwd: home,
    env: { HOME: home, USERPROFILE: home, ...env },
  });
  const exited = once(child, 'close');
  cleanUp(async () => {
    child.kill('SIGKILL');
    await exited;
  });
  return { child, home, exited };
}

export async function jjlab(args, env = {}) {
  const { child, exited } = launch(args, env, onTestFinished);
  const [stdout, stderr, [status]] = await Promise.all([text(child.stdout), text(child.stderr), exited]);
  return { status, stdout, stderr };
}

export async function serve(flags = [], env = {}, cleanUp = onTestFinished) {
  const { child, home, exited } = launch(['serve', '--port', '0', '--json', ...flags], env, cleanUp);
  let log = '';
  child.stderr.setEncoding('utf8').on('data', (chunk) => (log += chunk));
  const [line] = await Promise.race([once(createInterface(child.stdout), 'line'), exited]);
  if (typeof line !== 'string') throw new Error(`The server did not start: ${log}`);
  const { url } = JSON.parse(line);
  const get = (path, headers = {}) => fetch(url + path, { headers });
  const post = (route, body, headers = {}, signal = undefined) =>
    fetch(`${url}api/v1/${route}`, {
      method: 'POST',
      headers: { 'content-type': 'application/json', ...headers },
      body: typeof body === 'string' || Buffer.isBuffer(body) ? body : JSON.stringify(body),
      signal,
    });
  const ask = async (route, body, headers = {}) => {
    const response = await post(route, body, headers);
    const answer = await response.json();
    expect(response.status, answer.detail).toBe(200);
    return answer;
  };
  const metric = async (name) => {
    const lines = (await (await get('metrics')).text()).split('\n');
    return Number(lines.find((it) => it.startsWith(`${name} `))?.slice(name.length));
  };
  return { url, child, home, exited, get, post, ask, metric, log: () => log };
}

export async function expectProblem(response, status, detail, limit = undefined) {
  const problem = await response.json();
  expect(problem).toMatchObject({
    status,
    title: expect.any(String),
    detail: expect.stringContaining(detail),
  });
  expect(problem.limit).toBe(limit);
  expect(response.status).toBe(status);
  expect(response.headers.get('content-type')).toMatch(/^application\/problem\+json/);
  if (status === 429 || status === 503)
    expect(Number(response.headers.get('retry-after'))).toBeGreaterThan(0);
}

/** Waits as long as a loaded machine may need. */
export const eventually = (read) => expect.poll(read, { timeout: 30_000 });

/** One server for the tests of a file. Call the result's `stop` after them. */
export async function sharedServer(flags = [], env = {}) {
  const cleanUps = [];
  const server = await serve(flags, env, (cleanUp) => cleanUps.unshift(cleanUp));
  const stop = async () => {
    for (const cleanUp of cleanUps) await cleanUp();
  };
  return { ...server, stop };
}
