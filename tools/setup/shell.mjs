// The scripts in this folder run before anything is installed or built, so they are plain JavaScript.
import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));

/**
 * Runs a command in the project's root, showing its output.
 * @param {string} command
 * @param {string[]} args
 * @param {Record<string, string>} [env] added to the environment
 * @param {import('node:child_process').SpawnSyncOptions} [more]
 * @returns {boolean} whether it succeeded
 */
export function run(command, args, env = {}, more = {}) {
  // On Windows npm is a batch file, which only a shell can start.
  const shell = process.platform === 'win32' && command === 'npm';
  const options = { cwd: ROOT, stdio: 'inherit', shell, env: { ...process.env, ...env }, ...more };
  return spawnSync(command, args, options).status === 0;
}

/**
 * @param {string} message
 * @returns {never}
 */
export function fail(message) {
  console.error(message);
  process.exit(1);
}
