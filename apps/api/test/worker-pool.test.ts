import { describe, expect, it, onTestFinished } from 'vitest';
import { DEFAULT_LIMITS } from '../src/limits';
import { JobLimitError, PoolBusyError, WorkerPool } from '../src/worker-pool';

function startPool(limits) {
  const pool = new WorkerPool(new URL('scripted-worker.mjs', import.meta.url), {
    ...DEFAULT_LIMITS,
    workers: 1,
    ...limits,
  });
  onTestFinished(() => pool.close());
  return { pool, run: (grammar, signal = new AbortController().signal) => pool.run({ grammar }, signal) };
}

describe('WorkerPool', () => {
  it('gives each job its own answer, on no more workers than allowed', async () => {
    const { run } = startPool({ workers: 2 });
    const names = Array.from({ length: 20 }, (_, i) => `job ${i}`);
    const results = await Promise.all(names.map((name) => run(name)));
    expect(results.map(({ job }) => job.grammar)).toEqual(names);
    expect(new Set(results.map(({ threadId }) => threadId)).size).toBe(2);
  });

  it('stops an endless job, and does not count the wait against the next', async () => {
    const { run } = startPool({ jobSeconds: 3 });
    const [endless, next] = await Promise.allSettled([run('spin'), run('next')]);
    expect(endless.reason).toEqual(new JobLimitError('it takes more than 3 seconds'));
    expect(next.value.job.grammar).toBe('next');
  });

  it.each([
    ['hoard', 'more than 32 MB'],
    ['throw', 'a secret cause'],
    ['exit', 'status 3'],
  ])('goes on after a worker is told to %s', async (grammar, message) => {
    const { run } = startPool({ workerMegabytes: 32 });
    await expect(run(grammar)).rejects.toThrow(message);
    expect((await run('next')).job.grammar).toBe('next');
  });

  it('bounds its queue, and frees the places of abandoned jobs', async () => {
    const { run } = startPool({ queueLength: 1 });
    const [first, second] = [new AbortController(), new AbortController()];
    const running = run('spin', first.signal);
    const waiting = run('spin', second.signal);
    await expect(run('refused')).rejects.toThrow(PoolBusyError);
    second.abort();
    await expect(waiting).rejects.toThrow('aborted');
    const next = run('next');
    first.abort();
    await expect(running).rejects.toThrow('aborted');
    expect((await next).job.grammar).toBe('next');
  });

  it('ends its jobs when it is closed', async () => {
    const { pool, run } = startPool({});
    const jobs = Promise.allSettled([run('spin'), run('waiting')]);
    await pool.close();
    expect((await jobs).map(({ status }) => status)).toEqual(['rejected', 'rejected']);
  });
});
