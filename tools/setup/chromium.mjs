import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { delimiter, join } from 'node:path';
import { fail, run } from './shell.mjs';

const require = createRequire(import.meta.url);
/** The headless shell draws no window around a page, which saves a third of the tests' time. */
const NAMES = [
  'chromium-headless-shell',
  'chromium',
  'chromium-browser',
  'google-chrome',
  'google-chrome-stable',
];

export const PLAYWRIGHT = require.resolve('@playwright/test/cli');

/**
 * The path of a Chromium for the browser tests. If the machine has none, one is installed.
 * @returns {string}
 */
export function provideChromium() {
  const chosen = process.env.JJLAB_CHROMIUM;
  if (chosen)
    return existsSync(chosen) ? chosen : fail(`JJLAB_CHROMIUM names ${chosen}, which does not exist.`);
  return (
    findOnPath() ??
    findPlaywrights() ??
    installDebians() ??
    installPlaywrights() ??
    fail('No Chromium could be installed. Install one, and put it on PATH or name it in JJLAB_CHROMIUM.')
  );
}

/** @returns {string | undefined} */
function findOnPath() {
  const folders = (process.env.PATH ?? '').split(delimiter);
  // It must start, too: Ubuntu's chromium-browser can be a script that only asks for a snap.
  return NAMES.flatMap((name) => folders.map((folder) => join(folder, name))).find(
    (path) => existsSync(path) && spawnSync(path, ['--version']).status === 0,
  );
}

/** @returns {string | undefined} */
function findPlaywrights() {
  const path = require('@playwright/test').chromium.executablePath();
  return existsSync(path) ? path : undefined;
}

/** @returns {boolean} */
function canInstallPackages() {
  return process.getuid?.() === 0 && existsSync('/usr/bin/apt-get');
}

/**
 * Root tries this first, because the package brings the system libraries that Chromium needs.
 * @returns {string | undefined}
 */
function installDebians() {
  if (!canInstallPackages()) return undefined;
  console.log("Installing the system's Chromium package…");
  const env = { DEBIAN_FRONTEND: 'noninteractive' };
  run('apt-get', ['update', '-qq'], env);
  run('apt-get', ['install', '-qq', '-y', '--no-install-recommends', 'chromium-headless-shell'], env);
  return findOnPath();
}

/** @returns {string | undefined} */
function installPlaywrights() {
  console.log("Installing Playwright's Chromium…");
  const libraries = canInstallPackages() ? ['--with-deps'] : [];
  run(process.execPath, [PLAYWRIGHT, 'install', '--no-shell', ...libraries, 'chromium']);
  return findPlaywrights();
}
