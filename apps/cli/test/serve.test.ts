import { once } from 'node:events';
import { createInterface } from 'node:readline';
import { expect, it, vi } from 'vitest';
import { CALCULATOR, javaGrammar, workspace } from './workspace';

// The command inherits the environment, which must not lead it to a user's own server settings or links.
for (const name of Object.keys(process.env))
  if (/^(DATABASE_URL|JJLAB_.*)$/.test(name)) vi.stubEnv(name, undefined);

async function serve() {
  const place = workspace();
  const child = place.start('serve --port 0 --json --data data');
  const [line] = await once(createInterface(child.stdout), 'line');
  const url = new URL(JSON.parse(line).url);
  const compile = async (body) => {
    const headers = { 'content-type': 'application/json' };
    const response = await fetch(new URL('api/v1/compile', url), {
      method: 'POST',
      headers,
      body: JSON.stringify(body),
    });
    expect(response.status).toBe(200);
    return response.json();
  };
  return { ...place, child, url, compile };
}

it('compiles over HTTP to the files that generate writes', async () => {
  const { compile, write, run, read, url } = await serve();
  expect(url.hostname).toBe('127.0.0.1');
  const { ok, files } = await compile({ grammar: CALCULATOR, fileName: 'Calculator.jj', format: 'js' });
  expect(ok).toBe(true);
  expect(Object.keys(files)).toContain('Calculator.js');
  write('Calculator.jj', CALCULATOR);
  await run('generate Calculator.jj --out out --format js --no-source-map');
  for (const [name, text] of Object.entries(files)) expect(read(`out/${name}`)).toBe(text);
});

it('answers a faulty grammar with a result', async () => {
  const { compile } = await serve();
  expect(await compile({ grammar: javaGrammar('void S() : {} { T() }') })).toMatchObject({
    ok: false,
    diagnostics: [{ severity: 'error', line: 3 }],
  });
});

it("runs none of a grammar's code", async () => {
  const { compile } = await serve();
  const grammar = CALCULATOR.replace('export class', 'throw new Error("it ran");\nexport class');
  expect((await compile({ grammar, format: 'js' })).ok).toBe(true);
});

it('takes Java files from the request, and never from its disk', async () => {
  const { compile, write, path } = await serve();
  const host = 'class Host { static boolean allows() { return true; } }';
  write('Host.java', host);
  const grammar = javaGrammar('void S() : {} { LOOKAHEAD({ Host.allows() }) "a" | "b" }');
  expect(await compile({ grammar, settings: { sources: [path('Host.java')] } })).toMatchObject({
    ok: false,
    diagnostics: [{ code: 'assumption' }],
  });
  expect(await compile({ grammar, files: { 'Host.java': host } })).toMatchObject({
    ok: true,
    diagnostics: [],
  });
});

it('names a busy port, and stops cleanly on SIGTERM', async () => {
  const { run, url, child, compile } = await serve();
  expect(await run(`serve --port ${url.port} --data data`)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('is in use'),
  });
  await compile({ grammar: CALCULATOR });
  child.kill('SIGTERM');
  expect(await once(child, 'exit')).toEqual([0, null]);
});
