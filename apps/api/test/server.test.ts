import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { startServer } from '../src/server';

async function start(limits = {}) {
  // The dot is there because Node is often installed under ~/.nvm, and Express hides dot-files.
  const playgroundFolder = mkdtempSync(join(tmpdir(), '.jjlab-'));
  mkdirSync(join(playgroundFolder, 'assets'));
  for (const name of ['index.html', 'sandbox.html', 'assets/app-1.js'])
    writeFileSync(join(playgroundFolder, name), name);
  const onFault = vi.fn();
  const workerScript = new URL('scripted-worker.mjs', import.meta.url);
  const server = await startServer({
    host: '127.0.0.1',
    port: 0,
    playgroundFolder,
    workerScript,
    limits,
    onFault,
  });
  onTestFinished(async () => {
    await server.close();
    rmSync(playgroundFolder, { recursive: true });
  });
  const get = (path) => fetch(server.url + path);
  const post = (body, headers = {}, signal = undefined) =>
    fetch(`${server.url}api/v1/compile`, {
      method: 'POST',
      body,
      headers: { 'content-type': 'application/json', ...headers },
      signal,
    });
  return { get, post, onFault };
}

async function expectProblem(response, status, detail) {
  expect(response.status).toBe(status);
  expect(response.headers.get('content-type')).toMatch(/^application\/problem\+json/);
  expect(await response.json()).toMatchObject({
    status,
    title: expect.any(String),
    detail: expect.stringContaining(detail),
  });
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

describe('the API', () => {
  it('serves the schema of settings', async () => {
    const schema = await (await (await start()).get('api/v1/settings.schema.json')).json();
    expect(Object.keys(schema.properties)).toContain('start');
  });

  it('hands the request to a worker', async () => {
    const body = { grammar: 'g\0\ud800', fileName: 'A.jj', settings: { start: 'A' } };
    const response = await (await start()).post(JSON.stringify(body));
    expect((await response.json()).job).toEqual({ ...body, format: 'ts' });
  });

  it.each([
    ['{"grammar":', {}, 400, 'not a JSON object'],
    ['{}', {}, 400, '"grammar": expected string, but it is missing'],
    ['[]', {}, 400, 'expected object'],
    ['{"grammar":"","format":"java"}', {}, 400, '"format": expected one of'],
    ['{"grammar":"","filename":"A.jj"}', {}, 400, '"filename" is not a known field'],
    ['{"grammar":"","settings":{"start":1}}', {}, 400, '"settings.start"'],
    ['{"grammar":""}', { 'content-type': 'text/plain' }, 415, 'Content-Type: application/json'],
    ['{"grammar":""}', { 'content-encoding': 'gzip' }, 400, 'cannot be read'],
  ])('refuses the body %s with %j', async (body, headers, status, detail) => {
    await expectProblem(await (await start()).post(body, headers), status, detail);
  });

  it('names wrong routes and methods', async () => {
    const { get } = await start();
    await expectProblem(await get('api/v1/nothing'), 404, '/api/v1/nothing');
    const response = await get('api/v1/compile');
    expect(response.headers.get('allow')).toBe('POST');
    await expectProblem(response, 405, 'takes POST');
  });

  it('limits the size of a body, also after decompression', async () => {
    const { post } = await start({ bodyMegabytes: 1 });
    const body = JSON.stringify({ grammar: ' '.repeat(2 ** 20) });
    await expectProblem(await post(body), 413, '1 MB');
    await expectProblem(await post(gzipSync(body), { 'content-encoding': 'gzip' }), 413, '1 MB');
  });

  it('answers a grammar that takes too long with a result', async () => {
    const response = await (await start({ jobSeconds: 0.2 })).post('{"grammar":"spin"}');
    expect(response.status).toBe(200);
    expect(await response.json()).toMatchObject({ ok: false, files: {}, diagnostics: [{ code: 'limit' }] });
  });

  it('stays healthy while it is full, and recovers when the client goes away', async () => {
    const { get, post, onFault } = await start({ workers: 1, queueLength: 0 });
    const client = new AbortController();
    const requests = [1, 2].map(() => post('{"grammar":"spin"}', {}, client.signal));
    const refused = await Promise.race(requests);
    expect(refused.headers.get('retry-after')).toBe('5');
    await expectProblem(refused, 503, 'Too many');
    expect(await (await get('healthz')).json()).toEqual({ status: 'ok' });

    client.abort();
    await Promise.allSettled(requests);
    await expect.poll(async () => (await post('{"grammar":""}')).status, { timeout: 20_000 }).toBe(200);
    expect(onFault).not.toHaveBeenCalled();
  });

  it('logs its own faults and does not show them', async () => {
    const { post, onFault } = await start();
    await expectProblem(await post('{"grammar":"throw"}'), 500, "in the server's log");
    expect(onFault).toHaveBeenCalledWith(expect.objectContaining({ message: 'a secret cause' }));
  });
});
