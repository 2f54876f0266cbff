import { execFile } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify, stripVTControlCharacters } from 'node:util';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));

// As in a user's own shell: without what `npm test` sets, and without this machine's server settings.
const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) =>
      !/^(npm_(command|config_local_prefix|lifecycle_.*|package_.*)|DATABASE_URL|JJLAB_.*|NODE_ENV|FORCE_COLOR)$/.test(
        name,
      ),
  ),
);

/** An empty folder of somebody who uses the package. */
export class Consumer {
  readonly root = mkdtempSync(join(tmpdir(), 'jjlab é '));
  private readonly children = [];

  path(name: string) {
    return join(this.root, name);
  }

  read(name: string) {
    return readFileSync(this.path(name), 'utf8');
  }

  /** By a rename, so that a watcher never sees half a file. */
  write(files: Record<string, string | Buffer>) {
    for (const [name, content] of Object.entries(files)) {
      mkdirSync(dirname(this.path(name)), { recursive: true });
      writeFileSync(this.path('.draft'), content);
      renameSync(this.path('.draft'), this.path(name));
    }
  }

  /** Gives standard output, and throws with all the output unless the command exits with 0. */
  async run(command: string, args: string[], cwd = this.root) {
    const { stdout } = await promisify(execFile)(command, args, { cwd, env, timeout: 800_000 }).catch(
      (error) => {
        throw new Error(`${error.message}\n${error.stdout}`);
      },
    );
    return stdout;
  }

  /** Runs a command that npm has installed here. */
  bin(line: string) {
    const [name, ...args] = line.split(' ');
    return this.run(this.path(`node_modules/.bin/${name}`), args);
  }

  /** Starts a server, and gives the address that it prints. */
  serve(line: string): Promise<string> {
    const [name, ...args] = line.split(' ');
    return new Promise((resolve, reject) => {
      const child = execFile(this.path(`node_modules/.bin/${name}`), args, { cwd: this.root, env }, reject);
      this.children.push(child);
      let printed = '';
      child.stdout.on('data', (text) => {
        const address = /http:\/\/127\.0\.0\.1:\d+(?=\D)/.exec(stripVTControlCharacters((printed += text)));
        if (address) resolve(address[0]);
      });
    });
  }

  remove() {
    for (const child of this.children) child.kill();
    rmSync(this.root, { recursive: true, force: true, maxRetries: 5 });
  }
}
