// Installs the project's packages if they are missing or out of date, and otherwise does nothing.
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fail, ROOT, run } from './shell.mjs';

/** npm's record of what it installed. It is written last, so an interrupted install leaves none. */
const INSTALLED = 'node_modules/.package-lock.json';

/**
 * @param {string} lockfile
 * @returns {Record<string, { version?: string, optional?: boolean }>}
 */
function packagesOf(lockfile) {
  return JSON.parse(readFileSync(join(ROOT, lockfile), 'utf8')).packages;
}

/** @returns {boolean} */
function isUpToDate() {
  const installed = packagesOf(INSTALLED);
  return Object.entries(packagesOf('package-lock.json')).every(([path, { version, optional }]) => {
    if (!path.includes('node_modules/')) return true;
    // Optional packages are those for other platforms.
    return path in installed ? installed[path].version === version : optional;
  });
}

const [major, minor] = process.versions.node.split('.').map(Number);
if (major < 20 || (major === 20 && minor < 19))
  fail(`jjlab needs Node 20.19 or later, and this is ${process.version}.`);

const isFresh = !existsSync(join(ROOT, INSTALLED));
if (isFresh || !isUpToDate()) {
  console.log('Installing packages…');
  if (!run('npm', [isFresh ? 'ci' : 'install', '--include=dev']))
    fail('The packages could not be installed.');
}
