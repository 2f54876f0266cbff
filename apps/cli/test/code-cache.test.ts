import { readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { afterEach, expect, test, vi } from 'vitest';
import { PARENTHESES, workspace } from './workspace';

afterEach(() => vi.unstubAllEnvs());

const FINE = { status: 0, stdout: 'G.jj: no errors or warnings\n', stderr: '' };

test('check keeps its compiled code, and replaces a cache that is cut off', async () => {
  const { run, path } = workspace({ 'G.jj': PARENTHESES });
  vi.stubEnv('XDG_CACHE_HOME', path('cache'));
  vi.stubEnv('NODE_DISABLE_COMPILE_CACHE', '');
  expect(await run('check G.jj')).toMatchObject(FINE);
  const file = path(`cache/jjlab/${readdirSync(path('cache/jjlab'))[0]}`);
  const first = statSync(file);
  expect(await run('check G.jj')).toMatchObject(FINE);
  expect(statSync(file).mtimeMs).toBe(first.mtimeMs);

  writeFileSync(file, readFileSync(file).subarray(0, 5000));
  expect(await run('check G.jj')).toMatchObject(FINE);
  expect(statSync(file).size).toBeGreaterThan(first.size / 2);
});

test('check works where no cache can be written', async () => {
  const { run, path } = workspace({ 'G.jj': PARENTHESES });
  vi.stubEnv('XDG_CACHE_HOME', path('G.jj'));
  expect(await run('check G.jj')).toMatchObject(FINE);
});
