import { createHash } from 'node:crypto';
import { LRUCache } from 'lru-cache';
import { CORES, JobLimitError, type Limits, MEGABYTE } from '../limits';
import { type CompileRequest, type ParseRequest, traceOptions } from '../schemas/requests';
import { type Job, type JobResult, stopped } from './protocol';
import { Scheduler } from './scheduler';
import { WorkerPool } from './worker-pool';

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
  readonly pool: WorkerPool;
  readonly cache: LRUCache<string, JobResult>;

  constructor(
    workerScript: URL,
    private readonly limits: Limits,
  ) {
    this.scheduler = new Scheduler(limits, CORES);
    this.pool = new WorkerPool(workerScript, limits);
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
    const job: Job = { type: 'pack', source, trace: trace !== false };
    const request = {
      input,
      tree,
      tokens,
      trace: trace === true ? traceOptions.parse({}) : trace || undefined,
      outputLimit: this.limits.outputCharacters,
    };
    return this.scheduler.inTurn(client, signal, async () => {
      const packing = await this.recallOrRun(keyOf(job), job, signal);
      if (packing.outcome !== 'packed') return packing;
      const result = await this.pool
        .run({ type: 'run', packed: packing.body, request }, signal)
        .catch((error: unknown) => answerLimit('run', error));
      return { ...result, wasCached: packing.wasCached };
    });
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
      const { outcome, body } = await this.pool.run(job, signal);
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
