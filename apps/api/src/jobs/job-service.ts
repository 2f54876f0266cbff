import { createHash } from 'node:crypto';
import { traceOptionsSchema } from '@jjlab/model/schemas';
import { LRUCache } from 'lru-cache';
import { CORES, JobLimitError, type Limits, MEGABYTE } from '../limits';
import type { CompileRequest, ParseRequest } from '../schemas/requests';
import { type Job, type JobResult, stopped } from './protocol';
import { Scheduler } from './scheduler';
import { Workers } from './workers';

/** What an entry of the cache costs besides its body. */
const ENTRY_BYTES = 512;

export interface Caller {
  client: string;
  /** Aborted when the client goes away. */
  signal: AbortSignal;
}

export interface Answer extends JobResult {
  /** Whether compiling was spared. */
  wasCached: boolean;
}

/** Compiles and parses away from the event loop. What is compiled is cached by content; a run never is. */
export class JobService {
  readonly scheduler: Scheduler;
  readonly pool: Workers;
  readonly cache: LRUCache<string, JobResult>;

  constructor(
    workerScript: URL,
    private readonly limits: Limits,
  ) {
    this.scheduler = new Scheduler(limits, CORES);
    this.pool = new Workers(workerScript, limits);
    this.cache = new LRUCache({
      maxSize: Math.ceil(limits.cacheMegabytes * MEGABYTE),
      sizeCalculation: ({ body }) => body.length + ENTRY_BYTES,
    });
  }

  async compile(request: CompileRequest, { client, signal }: Caller): Promise<Answer> {
    const job: Job = { type: 'compile', request };
    const key = keyOf(job);
    return (
      this.recall(key) ?? this.scheduler.inTurn(client, signal, () => this.recallOrRun(key, job, signal))
    );
  }

  async parse(
    { input, tree, tokens, trace, ...source }: ParseRequest,
    { client, signal }: Caller,
  ): Promise<Answer> {
    const request = {
      input,
      tree,
      tokens,
      trace: trace === true ? traceOptionsSchema.parse({}) : trace || undefined,
      outputLimit: this.limits.outputCharacters,
    };
    const run = async (deep: boolean): Promise<Answer> => {
      const job: Job = { type: 'build', source, mode: { trace: trace !== false, deep } };
      const building = await this.recallOrRun(keyOf(job), job, signal);
      if (building.outcome !== 'built') return building;
      const result = await this.pool
        .do({ type: 'run', built: building.body, request }, signal)
        .catch((error: unknown) => answerLimit('run', error));
      return result.hasOverflowed && !deep ? run(true) : { ...result, wasCached: building.wasCached };
    };
    return this.scheduler.inTurn(client, signal, () => run(false));
  }

  private recall(key: string): Answer | undefined {
    const result = this.cache.get(key);
    return result && { ...result, wasCached: true };
  }

  /** Time and memory depend on the moment, so a job that ran out of them is not remembered. */
  private async recallOrRun(key: string, job: Job, signal: AbortSignal): Promise<Answer> {
    const known = this.recall(key);
    if (known) return known;
    try {
      const { outcome, body } = await this.pool.do(job, signal);
      // The body is a view of what was read from the worker, all of which it would keep alive.
      this.cache.set(key, { outcome, body: new Uint8Array(body) });
      return { outcome, body, wasCached: false };
    } catch (error) {
      return { ...answerLimit(job.type, error), wasCached: false };
    }
  }
}

/** JSON escapes lone surrogates, which would all hash alike as UTF-8. */
function keyOf(job: Job): string {
  return createHash('sha256').update(JSON.stringify(job)).digest('base64');
}

function answerLimit(type: Job['type'], error: unknown): JobResult {
  if (error instanceof JobLimitError) return stopped(type, error);
  throw error;
}
