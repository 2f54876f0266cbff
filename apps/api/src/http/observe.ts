// Logs and metrics. They hold routes and never addresses of pages, since the id of a link is a secret.
import type { RequestHandler } from 'express';
import type { Logger } from 'pino';
import { collectDefaultMetrics, Counter, Gauge, Histogram, Registry } from 'prom-client';
import type { JobService } from '../jobs/job-service';
import type { LinkStore } from '../links/link-store';
import { clientOf } from './clients';

/** What handlers leave in `response.locals` for the log. */
interface Notes {
  /** Of a job, or the limit that refused the request. */
  outcome?: string;
  cache?: 'hit' | 'miss';
}

/** As nginx calls it when the client went away first. */
const ABANDONED = 499;
const SECONDS = [0.005, 0.025, 0.1, 0.25, 0.5, 1, 2.5, 5, 10, 30];

export class Observer {
  readonly registry = new Registry();
  private readonly durations = new Histogram({
    name: 'jjlab_request_duration_seconds',
    help: 'The time to answer a request.',
    labelNames: ['route', 'status'],
    buckets: SECONDS,
    registers: [this.registry],
  });
  private readonly outcomes = new Counter({
    name: 'jjlab_outcomes_total',
    help: 'Results (ok, faulty, limit), and refusals by the name of their limit.',
    labelNames: ['route', 'outcome'],
    registers: [this.registry],
  });
  private readonly lookups = new Counter({
    name: 'jjlab_cache_lookups_total',
    help: 'Whether a grammar was found compiled.',
    labelNames: ['result'],
    registers: [this.registry],
  });

  constructor(
    private readonly log: Logger,
    { scheduler, pool, cache }: JobService,
    links: LinkStore,
  ) {
    collectDefaultMetrics({ register: this.registry });
    this.gauge('jobs_running', 'Jobs on a worker.', () => scheduler.load.running);
    this.gauge('jobs_waiting', 'Jobs in the queue.', () => scheduler.load.waiting);
    this.gauge('workers', 'Worker processes.', () => pool.size);
    this.gauge('workers_resident_bytes', 'Their memory, as of their last jobs.', () => pool.residentBytes);
    this.gauge('cache_bytes', 'The size of the cache of compiled grammars.', () => cache.calculatedSize);
    this.gauge('links_stored_bytes', 'The size of all short links, or -1 while their database is away.', () =>
      links.storedBytes().catch(() => -1),
    );
  }

  /** Files of the playground, and probes, are logged only at the level `debug`. */
  readonly watch: RequestHandler = (request, response, next) => {
    const started = performance.now();
    const client = clientOf(request);
    const isApi = request.path.startsWith('/api/');
    response.once('close', () => {
      const milliseconds = performance.now() - started;
      const route = (request.route as { path: string } | undefined)?.path ?? 'other';
      const status = response.writableFinished ? response.statusCode : ABANDONED;
      const { outcome, cache } = response.locals as Notes;
      this.durations.observe({ route, status }, milliseconds / 1000);
      if (outcome) this.outcomes.inc({ route, outcome });
      if (cache) this.lookups.inc({ result: cache });
      this.log[isApi ? 'info' : 'debug'](
        {
          method: request.method,
          route,
          status,
          outcome,
          cache,
          milliseconds: Math.round(milliseconds),
          client,
        },
        'request',
      );
    });
    next();
  };

  private gauge(name: string, help: string, read: () => number | Promise<number>): void {
    new Gauge({
      name: `jjlab_${name}`,
      help,
      registers: [this.registry],
      async collect() {
        this.set(await read());
      },
    });
  }
}
