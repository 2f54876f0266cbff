import { existsSync, rmSync } from 'node:fs';
import { createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { defineConfig } from '@playwright/test';

function chromiumOnPath() {
  const folders = (process.env.PATH ?? '').split(delimiter);
  return ['chromium-headless-shell', 'chromium', 'chromium-browser']
    .flatMap((name) => folders.map((folder) => join(folder, name)))
    .find((path) => existsSync(path));
}

function freePort() {
  return new Promise((resolve) => {
    const server = createServer().listen(0, '127.0.0.1', () => {
      const { port } = server.address();
      server.close(() => resolve(String(port)));
    });
  });
}

// Playwright's workers load this file again, and inherit the port.
const port = (process.env.JJLAB_E2E_PORT ??= await freePort());
const baseURL = `http://127.0.0.1:${port}`;

const data = join(tmpdir(), `jjlab-e2e-${port}`);
if (process.env.TEST_WORKER_INDEX === undefined)
  process.on('exit', () => rmSync(data, { recursive: true, force: true }));

const isServerSetting = (name) => /^(DATABASE_URL|JJLAB_.*)$/.test(name);

export default defineConfig({
  testMatch: '*.spec.ts',
  outputDir: 'test-results',
  forbidOnly: true,
  fullyParallel: true,
  workers: 2,
  timeout: 90_000,
  expect: { timeout: 30_000 },
  reporter: 'list',
  use: {
    baseURL,
    viewport: { width: 1440, height: 900 },
    permissions: ['clipboard-read', 'clipboard-write'],
    screenshot: 'only-on-failure',
    launchOptions: {
      // Where this is undefined, Playwright uses its own browser.
      executablePath: process.env.JJLAB_CHROMIUM || chromiumOnPath(),
      // The pages of a worker share one process, and so the code that it has compiled. See `sharedContext`.
      args: ['--process-per-site'],
    },
  },
  webServer: {
    command: `node dist/cli/jjlab.js serve --port ${port} --log-level error`,
    cwd: '..',
    url: baseURL,
    // It inherits the environment, which must not lead it to a user's own server settings or links.
    env: {
      ...Object.fromEntries(
        Object.keys(process.env)
          .filter(isServerSetting)
          .map((name) => [name, undefined]),
      ),
      JJLAB_DATA: data,
    },
  },
});
