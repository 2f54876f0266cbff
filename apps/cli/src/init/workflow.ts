// jjlab is not on the npm registry, so a workflow must never ask there for a package of that name.
import { execSync } from 'node:child_process';
import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { UsageError } from '../status';

export const WORKFLOW = '.github/workflows/jjlab.yml';
export const TARBALL = '.jjlab/jjlab.tgz';

/** An address, as opposed to the name of a package. It has nothing that a shell or YAML would act on. */
export function checkAddress(address: string): void {
  if (/^(https:\/\/|git\+(https|ssh):\/\/|github:|\.\/)[\w./:@#~+%-]*[\w/]$/.test(address)) return;
  throw new UsageError(
    `--from takes an address that begins with https://, git+https://, git+ssh://, github: or ./, not "${address}".`,
  );
}

/** `folder` is the way from the root of the repository to the project. */
export function workflowText(folder: string, address = `./${TARBALL}`): string {
  const isGit = address.startsWith('git');
  const defaults =
    folder === '' ? '' : `\n    defaults:\n      run:\n        working-directory: ${JSON.stringify(folder)}`;
  return `name: Grammar tests

on: [push, pull_request]

permissions:
  contents: read

jobs:
  jjlab:
    runs-on: ubuntu-latest
    timeout-minutes: 15${defaults}
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 22
      # jjlab is not on the npm registry. A package of that name there is someone else's.
      - run: npm install --global ${isGit ? '--install-links' : '--ignore-scripts'} ${address}
      - run: jjlab test --coverage
`;
}

/** The jjlab that is running, as npm installs it: built, and with nothing left to run. */
export function packSelf(): Buffer {
  // Every chunk lies in dist/cli.
  const root = join(dirname(fileURLToPath(import.meta.url)), '../..');
  const { scripts, workspaces, devDependencies, nx, ...manifest } = JSON.parse(
    readFileSync(join(root, 'package.json'), 'utf8'),
  ) as Record<string, unknown>;
  const stage = mkdtempSync(join(tmpdir(), 'jjlab-pack-'));
  try {
    for (const name of ['dist', 'LICENSE']) cpSync(join(root, name), join(stage, name), { recursive: true });
    writeFileSync(join(stage, 'package.json'), JSON.stringify(manifest, null, 2));
    const name = execSync('npm pack --offline --loglevel error --no-json', { cwd: stage, stdio: 'pipe' });
    return readFileSync(join(stage, String(name).trim()));
  } catch (cause) {
    throw new UsageError(
      `npm could not pack a copy of jjlab for CI, so nothing was written. Use --from or --no-workflow.\n${String(cause)}`,
    );
  } finally {
    rmSync(stage, { recursive: true, force: true });
  }
}
