import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { loggable } from '../src/http/loggable';
import { Scheduler } from '../src/jobs/scheduler';
import { Workers } from '../src/jobs/workers';
import { DEFAULT_LIMITS } from '../src/limits';

describe('Workers', () => {
  function startPool(limits) {
    const pool = new Workers(new URL('scripted-worker.mjs', import.meta.url), {
      ...DEFAULT_LIMITS,
      ...limits,
    });
    onTestFinished(() => pool.close());
    return (name, type = 'compile') => pool.do({ type, name }, new AbortController().signal);
  }

  it.each([
    ['hoard', { name: 'JobLimitError', message: expect.stringContaining('more than 32 MB') }],
    ['fail', { stop: { fault: { name: 'TypeError' } } }],
    ['exit', { stop: { status: 3 } }],
  ])('goes on after a worker is told to %s', async (name, error) => {
    const run = startPool({ workerMegabytes: 32 });
    await expect(run(name)).rejects.toMatchObject(error);
    expect(await run('next')).toHaveProperty('pid');
  });

  it('ends a parse that its sandbox does not stop', async () => {
    const run = startPool({ parseSeconds: 1 });
    await run('start');
    vi.useFakeTimers();
    onTestFinished(() => void vi.useRealTimers());
    const endless = run('spin', 'run');
    vi.advanceTimersByTime(10_000);
    await expect(endless).rejects.toThrow('parse-seconds');
  });

  it('keeps a worker until it has grown, and gives it no secrets', async () => {
    vi.stubEnv('JJLAB_TOKEN', 'secret');
    onTestFinished(() => void vi.unstubAllEnvs());
    const run = startPool({});
    const { pid, env } = await run('first');
    expect(env).not.toHaveProperty('JJLAB_TOKEN');
    expect((await run('grow')).pid).toBe(pid);
    expect((await run('next')).pid).not.toBe(pid);
  });
});

describe('Scheduler', () => {
  /** A job's client is the first letter of its name. */
  function start(limits, cores) {
    vi.useFakeTimers();
    onTestFinished(() => void vi.useRealTimers());
    const scheduler = new Scheduler({ ...DEFAULT_LIMITS, ...limits }, cores);
    const events = [];
    const jobs = {};
    const add = (...names) => {
      for (const name of names) {
        const job = (jobs[name] = { leaving: new AbortController() });
        const work = () => new Promise((finish) => ((job.finish = finish), events.push(name)));
        scheduler
          .inTurn(name[0], job.leaving.signal, work)
          .catch((error) => events.push(`${name} ${error.limit ?? 'left'}`));
      }
    };
    const after = async (milliseconds) => (await vi.advanceTimersByTimeAsync(milliseconds), events.splice(0));
    return { add, after, jobs };
  }

  it('lets slow jobs make room, but gives no client the last worker', async () => {
    const { add, after } = start({ workers: 4 }, 2);
    add('a1', 'a2', 'a3', 'a4');
    expect(await after(0)).toEqual(['a1', 'a2']);
    expect(await after(2000)).toEqual(['a3']);
    add('b1', 'c1');
    expect(await after(2000)).toEqual(['b1']);
  });

  it('takes the client first that has the least running', async () => {
    const { add, after, jobs } = start({ workers: 4 }, 2);
    add('a1', 'a2', 'a3', 'b1');
    await after(0);
    jobs.a1.finish();
    expect(await after(0)).toEqual(['b1']);
  });

  it('refuses the greediest when the queue is full, and whoever has waited too long', async () => {
    const { add, after, jobs } = start({ workers: 1, queueLength: 3, queueSeconds: 5 }, 2);
    add('a1', 'a2', 'a3', 'a4', 'a5', 'b1');
    expect((await after(0)).sort()).toEqual(['a1', 'a4 queueLength', 'a5 queueLength']);
    jobs.a2.leaving.abort();
    jobs.a1.finish();
    expect((await after(0)).sort()).toEqual(['a2 left', 'a3']);
    expect(await after(5000)).toEqual(['b1 queueSeconds']);
  });
});

it('describes a fault without its message, which may quote a grammar', () => {
  const fault = loggable(new TypeError('secret\n    at secret (line)'));
  expect(fault).toMatchObject({
    name: 'TypeError',
    frames: expect.arrayContaining([expect.stringContaining('jobs.test')]),
  });
  expect(JSON.stringify(fault)).not.toContain('secret');
});
