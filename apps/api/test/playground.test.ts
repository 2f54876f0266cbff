import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it, onTestFinished } from 'vitest';
import { startServer } from '../src/server';
import { expectProblem, temporaryFolder } from './harness';

async function start() {
  const dataFolder = temporaryFolder();
  // The dot is there because Node is often installed under ~/.nvm, and Express hides dot-files.
  const playgroundFolder = join(dataFolder, '.playground');
  mkdirSync(join(playgroundFolder, 'assets'), { recursive: true });
  for (const name of ['index.html', 'sandbox.html', 'assets/app-1.js'])
    writeFileSync(join(playgroundFolder, name), name);
  const log = [];
  const server = await startServer({
    host: '127.0.0.1',
    port: 0,
    dataFolder,
    playgroundFolder,
    workerScript: new URL('scripted-worker.mjs', import.meta.url),
    logLevel: 'error',
    writeLog: (line) => log.push(JSON.parse(line)),
  });
  onTestFinished(() => server.close());
  return { get: (path, init) => fetch(server.url + path, init), log };
}

describe('the playground', () => {
  it('may frame the sandbox, may not eval, and works without https', async () => {
    const response = await (await start()).get('');
    expect(await response.text()).toBe('index.html');
    const policy = response.headers.get('content-security-policy');
    expect(policy).toContain("frame-src 'self'");
    expect(policy).not.toMatch(/unsafe-eval|upgrade-insecure-requests|https:/);
    expect(response.headers.has('strict-transport-security')).toBe(false);
  });

  it.each(['sandbox.html', 'sandbox%2Ehtml?v=1'])(
    'serves %s with the policy of the sandbox',
    async (path) => {
      const { headers } = await (await start()).get(path);
      expect(headers.get('content-security-policy')).toBe(
        "default-src 'none'; script-src 'unsafe-inline' 'unsafe-eval'; worker-src blob:; sandbox allow-scripts",
      );
      expect(headers.get('x-frame-options')).toBe('SAMEORIGIN');
    },
  );

  it('lets browsers keep assets, but not pages', async () => {
    const { get } = await start();
    expect((await get('assets/app-1.js')).headers.get('cache-control')).toContain('immutable');
    expect((await get('')).headers.get('cache-control')).toBe('no-cache');
  });
});

it('logs a fault of its own, and does not show it', async () => {
  const { get, log } = await start();
  // The scripted worker's reply holds no answer.
  const init = { method: 'POST', headers: { 'content-type': 'application/json' }, body: '{"grammar":""}' };
  await expectProblem(await get('api/v1/compile', init), 500, "in the server's log");
  expect(log).toMatchObject([{ fault: { name: 'TypeError' } }]);
});
