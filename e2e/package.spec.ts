// The package as its users get it: packed, and installed from the tarball in an empty folder.
import { readdirSync, readFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { expect, type Locator, test } from '@playwright/test';
import { APPLICATION, GREETING, PROGRAM, wordsClass } from './support/application';
import { Consumer, ROOT } from './support/consumer';

const { version, devDependencies } = JSON.parse(readFileSync(`${ROOT}/package.json`, 'utf8'));
const INSTALL = ['install', '--prefer-offline', '--no-audit', '--no-fund'];
const MANIFEST = { 'package.json': '{ "private": true, "type": "module" }' };
const SHOWN = 'Hello andré!0.5, 42, Sum, column 3, column 4, +f:a +f:b*, column 3';

test.describe('installed from its tarball', () => {
  test.describe.configure({ mode: 'serial', timeout: 180_000 });
  let user: Consumer;

  test.beforeAll(async () => {
    test.setTimeout(300_000);
    user = new Consumer();
    user.write(MANIFEST);
    // Without the build, which the other tests are using.
    await user.run('npm', ['pack', '--ignore-scripts', '--pack-destination', user.root], ROOT);
    await user.run('npm', [...INSTALL, `./jjlab-${version}.tgz`]);
  });
  test.afterAll(() => user.remove());

  test('the commands work with nothing else installed', async ({ page }) => {
    expect(
      readdirSync(user.path('node_modules')).filter((name) => /^(vite|vitest|@jjlab)$/.test(name)),
    ).toEqual([]);
    await user.bin('jjlab init lab --no-workflow');
    expect(await user.bin('jjlab test lab')).toMatch(/[1-9]\d* passed/);
    await user.bin('jjlab generate lab --out parser');
    expect(await user.bin('jjlab generate lab --out parser --check')).toMatch(/^(unchanged .*\n)+$/);

    const address = await user.serve('jjlab serve --port 0 --data data');
    const grammar = 'PARSER_BEGIN(P) class P {} PARSER_END(P) int S() : {} { "a" { return 6 * 7; } }';
    const answer = await page.request.post(`${address}/api/v1/parse`, { data: { grammar, input: 'a' } });
    expect(await answer.json()).toMatchObject({ ok: true, value: 42 });
    await page.goto(address);
    await expect(page.getByText('Accepted').first()).toBeVisible();
  });

  test('a strict program type-checks and runs, with generated parsers on jjlab/runtime', async () => {
    await user.run('npm', [
      ...INSTALL,
      ...['vite', '@types/node'].map((it) => `${it}@${devDependencies[it]}`),
    ]);
    user.write({ ...APPLICATION, ...PROGRAM });
    await user.bin('jjlab generate app --out program/made -GENERATE_BOILERPLATE=false');
    await user.bin('tsc -p program');
    expect(await user.run(process.execPath, ['program/main.js'])).toBe('Hello you!0.5 3 false 1\nNUM\n');
  });

  test('Vite builds an application with two parsers on one runtime', async ({ page }) => {
    await user.bin('vite build app');
    await user.bin('tsc -p app');
    const [script, map] = readdirSync(user.path('app/dist/assets')).map((it) =>
      user.read(`app/dist/assets/${it}`),
    );
    expect(script.match(/name=.LimitError./g)).toHaveLength(1);
    expect(JSON.parse(map).sources).toEqual(expect.arrayContaining(['../../Greeting.jj', '../../Sums.jjt']));
    await page.goto(await user.serve('vite preview app --host 127.0.0.1 --port 0'));
    await expect(page.locator('body')).toHaveText(SHOWN);
  });

  test("Vite's server follows grammars, settings and sources, and shows errors at their line", async ({
    page,
  }) => {
    await page.goto(await user.serve('vite app --host 127.0.0.1 --port 0'));
    const [body, overlay] = [page.locator('body'), page.locator('vite-error-overlay')];
    await expect(body).toHaveText(SHOWN);
    await page.evaluate(() => (document.title = 'not reloaded'));

    user.write({ 'java/Words.java': wordsClass('Salut') });
    await expect(body).toContainText('Salut andré!0.5');
    user.write({ 'app/Greeting.jjlab.json': '{ "sources": ["../java"], "fields": { "marks": 3 } }' });
    await expect(body).toContainText('Salut andré!!!0.5');
    user.write({ 'app/Greeting.jj': GREETING.replace('0.5', '1.5') });
    await expect(body).toContainText('!!!1.5');
    await expect(page).toHaveTitle('not reloaded');

    // Vite's watcher drops a change that comes within 50 ms of the file's last one, so it is saved until it shows.
    const saveUntil = (text: string, place: Locator, shown: RegExp) =>
      expect(async () => {
        user.write({ 'app/Greeting.jj': text });
        await expect(place).toContainText(shown, { timeout: 3000 });
      }).toPass({ timeout: 60_000 });
    await saveUntil(
      GREETING.replace('"Hi"', 'Missing()'),
      overlay.locator('.message-body'),
      /Greeting\.jj:4:22: .*Missing/,
    );
    await expect(overlay.locator('.frame')).toContainText('^^^^^^^');
    await saveUntil(GREETING, body, /!!!0\.5/);
    await expect(overlay).toHaveCount(0);
  });
});

test('it installs from a Git URL, in a project and globally', async () => {
  test.skip(
    !process.env.JJLAB_TEST_GIT_INSTALL,
    'It builds the last commit twice. Set JJLAB_TEST_GIT_INSTALL=1.',
  );
  test.setTimeout(1_500_000);
  const user = new Consumer();
  try {
    const address = `git+${pathToFileURL(ROOT).href}`;
    user.write(MANIFEST);
    await user.run('npm', [...INSTALL, address]);
    await user.bin('jjlab init lab --no-workflow');
    expect(user.read('node_modules/jjlab/dist/types/index.d.ts')).toContain('function compile');
    await user.run('npm', [
      ...INSTALL,
      '--global',
      '--install-links',
      '--prefix',
      user.path('global'),
      address,
    ]);
    expect(await user.run(user.path('global/bin/jjlab'), ['test', 'lab'])).toMatch(/[1-9]\d* passed/);
  } finally {
    user.remove();
  }
});
