import { existsSync } from 'node:fs';
import { networkInterfaces } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { startServer } from '@jjlab/api';
import type { RunningServer } from '@jjlab/api';
import { reportError, warnAboutFile } from '../report-error';
import { FINE, UsageError } from '../status';
import { stderr, stdout } from '../terminal';
import { DEFAULT_PORT } from './flags';
import type { Flags } from './flags';

// These paths are those of the build: this module is in dist/cli. Vite would take a literal for an asset.
const besideBuild = (path: string): URL => new URL(path, import.meta.url);
const PLAYGROUND_FOLDER = fileURLToPath(besideBuild('../playground'));
const WORKER_SCRIPT = besideBuild('compile-worker.js');

export async function run({ host, port, json }: Flags & { host: string; port?: number }): Promise<number> {
  if (host === '') throw new UsageError('--host needs an address, such as 127.0.0.1, or 0.0.0.0 for all.');
  if (!existsSync(join(PLAYGROUND_FOLDER, 'index.html'))) {
    warnAboutFile(
      PLAYGROUND_FOLDER,
      'The playground is not built, so only the API is served. "npm run build" builds it.',
    );
  }
  const stopped = new Promise((stop) => process.once('SIGINT', stop).once('SIGTERM', stop));
  const server = await listen(host, port);
  const [url, ...others] = reachableUrls(server.url);
  if (json) {
    await stdout.printJson({ url });
  } else {
    const { bold, dim } = stdout.style;
    stdout.print([
      `jjlab is running at ${bold(url)}`,
      ...others.map((other) => `and on your network at ${other}`),
      dim('Press Ctrl+C to stop it.'),
    ]);
  }
  await stopped;
  await server.close();
  return FINE;
}

async function listen(host: string, chosenPort?: number): Promise<RunningServer> {
  const port = chosenPort ?? DEFAULT_PORT;
  try {
    return await startServer({
      host,
      port,
      playgroundFolder: PLAYGROUND_FOLDER,
      workerScript: WORKER_SCRIPT,
      onFault: reportError,
    });
  } catch (error) {
    const { code, syscall } = error as NodeJS.ErrnoException;
    if (code === 'EADDRINUSE' && chosenPort === undefined) {
      stderr.print([`Port ${port} is in use, so another is taken.`]);
      return listen(host, 0);
    }
    if (code === 'EADDRINUSE') throw new UsageError(`Port ${port} is in use. Choose another with --port.`);
    if (code === 'EACCES')
      throw new UsageError(`You may not listen on port ${port}. Choose another with --port.`);
    if (syscall === 'listen' || syscall === 'getaddrinfo') {
      throw new UsageError(`Cannot listen on "${host}" (${code}). --host needs an address of this machine.`);
    }
    throw error;
  }
}

/** "All addresses" is not one that a browser can open, so it is spelled out, loopback first. */
function reachableUrls(listening: string): string[] {
  const { hostname, port } = new URL(listening);
  if (hostname !== '0.0.0.0' && hostname !== '[::]') return [listening];
  const addresses = Object.values(networkInterfaces())
    .flatMap((entries = []) => entries)
    .filter(({ family, internal }) => family === 'IPv4' && !internal)
    .map(({ address }) => address);
  return ['127.0.0.1', ...addresses].map((address) => `http://${address}:${port || 80}/`);
}
