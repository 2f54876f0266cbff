import { Stopped, WorkerPool } from '@jjlab/supervisor';
import { childProcess } from '@jjlab/supervisor/node';
import { CORES, JobLimitError, type Limits, MEGABYTE } from '../limits';
import type { Job, JobResult, Order } from './protocol';

/** The sandbox stops a parse by itself. This is for what it cannot interrupt, and for checking and printing the result. */
const PARSE_GRACE_SECONDS = 5;
/** Of Node itself, and of what waits for the garbage collector. */
const OVERHEAD_MEGABYTES = 512;

/** The worker processes, under the server's limits. A job is timed from its start, and not from its arrival. */
export class Workers extends WorkerPool<Order> {
  constructor(
    script: URL,
    private readonly limits: Limits,
  ) {
    const { workerMegabytes: heapMegabytes, parseMegabytes } = limits;
    const totalMegabytes = heapMegabytes + parseMegabytes + OVERHEAD_MEGABYTES;
    super(childProcess(script, { heapMegabytes, totalMegabytes, hasBytes: true }), {
      retiringBytes: 512 * MEGABYTE,
      idle: { seconds: 60, least: CORES },
    });
  }

  /** Rejects with a `JobLimitError` past a limit of time or memory. Aborting stops the job. */
  async do(job: Job, signal: AbortSignal): Promise<JobResult> {
    const { limits } = this;
    const limit = job.type === 'run' ? 'parseSeconds' : 'compileSeconds';
    const seconds = limits[limit] + (job.type === 'run' ? PARSE_GRACE_SECONDS : 0);
    try {
      return (await this.run({ job, limits }, { seconds, signal })) as JobResult;
    } catch (error) {
      signal.throwIfAborted();
      if (!(error instanceof Stopped)) throw error;
      const { reason } = error.stop;
      if (reason === 'timeout' && error.stage !== 'starting')
        throw new JobLimitError(limit, `it takes more than ${limits[limit]} seconds`);
      if (reason !== 'memory') throw error;
      throw new JobLimitError('workerMegabytes', `it needs more than ${limits.workerMegabytes} MB of memory`);
    }
  }
}
