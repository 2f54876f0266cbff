import { once } from 'node:events';
import { createServer } from 'node:http';
import { isIPv6 } from 'node:net';
import type { AddressInfo } from 'node:net';
import express from 'express';
import type { Express } from 'express';
import { type LevelWithSilent, type Logger, pino } from 'pino';
import { allowOrigins, checkHost, isLoopback } from './http/access';
import { Observer } from './http/observe';
import { OpenRequests } from './http/open-requests';
import { securityHeaders, servePlayground } from './http/playground';
import { answerProblems, Problem } from './http/problem';
import { routes, type Services } from './http/routes';
import { JobService } from './jobs/job-service';
import { DEFAULT_LIMITS, type Limits, MEGABYTE } from './limits';
import { chooseDatabase, type LinkPlace } from './links/choose-database';
import { LinkStore } from './links/link-store';

export interface ServerOptions extends LinkPlace {
  host: string;
  /** 0 takes any free port. */
  port: number;
  playgroundFolder: string;
  /** A built module that calls `runWorker`. */
  workerScript: URL;
  limits?: Partial<Limits>;
  token?: string;
  /** Where people reach the server. It ends in a slash. */
  publicUrl?: string;
  /** Further names for the Host check. With any, the check holds away from loopback too. */
  allowedHosts?: string[];
  corsOrigins?: string[];
  /** How many proxies stand in front, or their addresses and subnets. */
  trustProxy?: number | string[];
  logLevel: LevelWithSilent;
  /** Takes each line of the log. */
  writeLog: (line: string) => void;
}

export interface RunningServer {
  url: string;
  /** Where short links are kept. */
  linkPlace: string;
  /** Lets open requests finish first. */
  close(): Promise<void>;
}

/** Longer than proxies keep an idle connection, so that it is never closed just as they use it. */
const KEEP_ALIVE_MILLISECONDS = 65_000;
const UPLOAD_MILLISECONDS = 120_000;

/**
 * Rejects with the system's error, such as EADDRINUSE, if it cannot listen, and with a `StoreError` if it cannot keep
 * links in the folder that it was given.
 */
export async function startServer(options: ServerOptions): Promise<RunningServer> {
  const limits = { ...DEFAULT_LIMITS, ...options.limits };
  const log = pino({ level: options.logLevel }, { write: options.writeLog });
  let hasStarted = false;
  const links = new LinkStore(chooseDatabase(options), {
    mostBytes: limits.storeMegabytes * MEGABYTE,
    onChange(error) {
      if (hasStarted) log[error ? 'error' : 'info'](error?.message ?? 'The database of links is back.');
    },
  });
  const jobs = new JobService(options.workerScript, limits);
  const requests = new OpenRequests();
  const services = { ...options, limits, jobs, links, requests, observer: new Observer(log, jobs, links) };
  const server = createServer({
    keepAliveTimeout: KEEP_ALIVE_MILLISECONDS,
    requestTimeout: UPLOAD_MILLISECONDS,
  });
  try {
    if (options.dataFolder !== undefined && !options.databaseUrl) await links.open();
    await once(server.listen(options.port, options.host), 'listening');
    const { address, port } = server.address() as AddressInfo;
    server.on('request', createApp(services, options, isLoopback(address), log));
    // Such as a lack of file descriptors, which passes.
    server.on('error', ({ code }: NodeJS.ErrnoException) =>
      log.error({ code }, 'A connection was not accepted.'),
    );
    hasStarted = true;
    // A database that is away is logged, and may come later. The user's own folder is made only for the first link.
    links.storedBytes().catch(() => undefined);
    return {
      url: `http://${isIPv6(options.host) ? `[${options.host}]` : options.host}:${port}/`,
      linkPlace: links.database.name,
      async close() {
        const closed = once(server.close(), 'close');
        await requests.drain(limits.stopSeconds);
        server.closeAllConnections();
        jobs.pool.close();
        await Promise.all([closed, links.close()]);
      },
    };
  } catch (error) {
    server.close();
    await links.close();
    throw error;
  }
}

function createApp(services: Services, options: ServerOptions, isOnLoopback: boolean, log: Logger): Express {
  const { host, publicUrl, allowedHosts = [], corsOrigins = [], trustProxy = false } = options;
  const app = express().set('trust proxy', trustProxy);
  app.use(services.observer.watch, securityHeaders(), services.requests.admit);
  if (isOnLoopback || allowedHosts.length > 0)
    app.use(checkHost([host, ...allowedHosts, ...(publicUrl ? [new URL(publicUrl).host] : [])]));
  if (corsOrigins.length > 0) app.use('/api', allowOrigins(corsOrigins));
  app.use(routes(services), servePlayground(options.playgroundFolder));
  app.use((request) => {
    throw new Problem(404, `There is nothing at ${request.method} ${request.path}.`);
  });
  return app.use(answerProblems(services.limits, log));
}
