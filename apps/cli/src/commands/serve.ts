import { existsSync } from 'node:fs';
import { networkInterfaces } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { startServer } from '@jjlab/api';
import type { RunningServer, ServerOptions } from '@jjlab/api';
import { LIMIT_NAMES, type Limits } from '@jjlab/api/limits';
import { StoreError } from '@jjlab/api/links';
import { warnAboutFile } from '../report-error';
import { FINE, UsageError } from '../status';
import { stderr, stdout } from '../terminal';
import { DEFAULT_PORT } from './flags';
import { linkPlaceOf, type StoreFlags } from './link-store';

interface ServeFlags
  extends StoreFlags, Limits, Pick<ServerOptions, 'host' | 'publicUrl' | 'trustProxy' | 'logLevel'> {
  port?: number;
  allowHost?: string[];
  cors?: string[];
}

/** While this much of the log waits for its reader, further lines are dropped. */
const LOG_BACKLOG_BYTES = 2 ** 22;

// These paths are those of the build: this module is in dist/cli. Vite would take a literal for an asset.
const besideBuild = (path: string): URL => new URL(path, import.meta.url);
const PLAYGROUND_FOLDER = fileURLToPath(besideBuild('../playground'));
const WORKER_SCRIPT = besideBuild('compile-worker.js');

export async function run(flags: ServeFlags): Promise<number> {
  if (flags.host === '')
    throw new UsageError('--host needs an address, such as 127.0.0.1, or 0.0.0.0 for all.');
  if (!existsSync(join(PLAYGROUND_FOLDER, 'index.html'))) {
    warnAboutFile(
      PLAYGROUND_FOLDER,
      'The playground is not built, so only the API is served. "npm run build" builds it.',
    );
  }
  // The listeners stay, since npm passes on a signal that the whole group got already.
  const stopped = new Promise((stop) => process.on('SIGINT', stop).on('SIGTERM', stop));
  const server = await listen(optionsOf(flags), flags.port);
  const [url, ...others] = reachableUrls(server.url);
  if (flags.json) {
    await stdout.printJson({ url });
  } else {
    const { bold, dim } = stdout.style;
    stdout.print([
      `jjlab is running at ${bold(url)}`,
      ...others.map((other) => `and on your network at ${other}`),
      dim(`Short links are kept in ${server.linkPlace}.`),
      dim('Press Ctrl+C to stop it.'),
    ]);
  }
  await stopped;
  await server.close();
  return FINE;
}

function optionsOf(flags: ServeFlags): Omit<ServerOptions, 'port'> {
  const { host, publicUrl, trustProxy, logLevel } = flags;
  const token = process.env.JJLAB_TOKEN;
  // An empty one is most likely a slip, which must not leave the server open.
  if (token !== undefined && !/^[!-~]+$/.test(token))
    throw new UsageError(
      'JJLAB_TOKEN must be ASCII without spaces, and not empty. Unset it for an open server.',
    );
  return {
    host,
    publicUrl,
    trustProxy,
    token,
    allowedHosts: flags.allowHost,
    corsOrigins: flags.cors,
    ...linkPlaceOf(flags),
    limits: Object.fromEntries(LIMIT_NAMES.map((name) => [name, flags[name]])),
    playgroundFolder: PLAYGROUND_FOLDER,
    workerScript: WORKER_SCRIPT,
    logLevel,
    writeLog(line) {
      if (process.stderr.writableLength < LOG_BACKLOG_BYTES) stderr.print([line.trimEnd()]);
    },
  };
}

async function listen(options: Omit<ServerOptions, 'port'>, chosenPort?: number): Promise<RunningServer> {
  const port = chosenPort ?? DEFAULT_PORT;
  try {
    return await startServer({ ...options, port });
  } catch (error) {
    if (error instanceof StoreError)
      throw new UsageError(
        error.message + (options.databaseUrl ? '' : ' Choose another folder with --data.'),
      );
    const { code, syscall } = error as NodeJS.ErrnoException;
    if (code === 'EADDRINUSE' && chosenPort === undefined) {
      stderr.print([`Port ${port} is in use, so another is taken.`]);
      return listen(options, 0);
    }
    if (code === 'EADDRINUSE') throw new UsageError(`Port ${port} is in use. Choose another with --port.`);
    if (code === 'EACCES')
      throw new UsageError(`You may not listen on port ${port}. Choose another with --port.`);
    if (syscall === 'listen' || syscall === 'getaddrinfo') {
      throw new UsageError(
        `Cannot listen on "${options.host}" (${code}). --host needs an address of this machine.`,
      );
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
