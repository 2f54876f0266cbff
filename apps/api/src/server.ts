import { once } from 'node:events';
import { createServer } from 'node:http';
import { isIPv6 } from 'node:net';
import type { AddressInfo } from 'node:net';
import { settingsJsonSchema } from '@jjlab/project';
import express from 'express';
import type { Express } from 'express';
import type { CompileJob, CompileResult } from './compile-job';
import { compileRoute } from './compile-route';
import { DEFAULT_LIMITS } from './limits';
import type { Limits } from './limits';
import { securityHeaders, servePlayground } from './playground';
import { allowOnly, answerProblems, Problem } from './problem';
import { WorkerPool } from './worker-pool';

export interface ServerOptions {
  host: string;
  /** 0 takes any free port. */
  port: number;
  playgroundFolder: string;
  /** A built module that calls `answerCompileJobs`. */
  workerScript: URL;
  limits?: Partial<Limits>;
  /** Receives errors that are the server's own fault. */
  onFault: (error: unknown) => void;
}

export interface RunningServer {
  url: string;
  close(): Promise<void>;
}

/** Rejects with the system's error, such as EADDRINUSE, if it cannot listen. */
export async function startServer(options: ServerOptions): Promise<RunningServer> {
  const limits = { ...DEFAULT_LIMITS, ...options.limits };
  const pool = new WorkerPool<CompileJob, CompileResult>(options.workerScript, limits);
  const server = createServer(createApp(pool, limits, options));
  await once(server.listen(options.port, options.host), 'listening');
  const { port } = server.address() as AddressInfo;
  return {
    url: `http://${isIPv6(options.host) ? `[${options.host}]` : options.host}:${port}/`,
    async close() {
      const closed = once(server.close(), 'close');
      server.closeAllConnections();
      await closed;
      await pool.close();
    },
  };
}

function createApp(
  pool: WorkerPool<CompileJob, CompileResult>,
  limits: Limits,
  options: ServerOptions,
): Express {
  const app = express();
  app.use(securityHeaders());
  app
    .route('/healthz')
    .get((_request, response) => void response.set('Cache-Control', 'no-store').json({ status: 'ok' }))
    .all(allowOnly('GET'));
  app
    .route('/api/v1/settings.schema.json')
    .get((_request, response) => void response.json(settingsJsonSchema()))
    .all(allowOnly('GET'));
  app
    .route('/api/v1/compile')
    .post(express.json({ limit: limits.bodyMegabytes * 2 ** 20 }), compileRoute(pool))
    .all(allowOnly('POST'));
  app.use(servePlayground(options.playgroundFolder));
  app.use((request) => {
    throw new Problem(404, `There is nothing at ${request.method} ${request.path}.`);
  });
  app.use(answerProblems(limits, options.onFault));
  return app;
}
