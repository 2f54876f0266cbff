import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { Supervisor, WorkerPool } from '../src';

beforeEach(() => vi.useFakeTimers());
afterEach(() => vi.useRealTimers());

/** Workers that say only what the test makes them say. */
function setUp() {
  const workers = [];
  const connect = (listener) => {
    const worker = { jobs: [], isClosed: false, say: listener.onMessage, die: listener.onEnd };
    workers.push(worker);
    return { send: (job) => worker.jobs.push(job), close: () => (worker.isClosed = true) };
  };
  return { workers, connect, supervisor: new Supervisor(connect, { startSeconds: 3 }) };
}

const fateOf = (job) => job.catch(({ stop, stage }) => ({ ...stop, stage }));
const WATCH = { seconds: 1 };

test('jobs wait for the worker and for each other, and share it', async () => {
  const { workers, supervisor } = setUp();
  const jobs = ['a', 'b'].map((job) => supervisor.run(job, WATCH));
  expect(workers[0].jobs).toEqual([]);
  workers[0].say('ready');
  expect(workers[0].jobs).toEqual(['a']);
  workers[0].say({ result: 1 });
  workers[0].say({ result: 2 });
  expect([await Promise.all(jobs), workers.length, vi.getTimerCount()]).toEqual([[1, 2], 1, 0]);
});

test('a job is timed from its start, and the next one gets a new worker', async () => {
  const { workers, supervisor } = setUp();
  const [slow, next] = ['slow', 'next'].map((job) => fateOf(supervisor.run(job, WATCH)));
  vi.advanceTimersByTime(2900);
  workers[0].say('ready');
  vi.advanceTimersByTime(900);
  expect(workers[0].isClosed).toBe(false);
  vi.advanceTimersByTime(100);
  expect([await slow, workers[0].isClosed]).toEqual([
    { reason: 'timeout', seconds: 1, stage: 'fresh' },
    true,
  ]);

  workers[0].say({ result: 'late' });
  workers[0].die({ reason: 'memory' });
  workers[1].say('ready');
  workers[1].say({ result: 'own' });
  expect(await next).toBe('own');
});

test('a worker that never starts has a limit of its own', async () => {
  const job = fateOf(setUp().supervisor.run('a', WATCH));
  vi.advanceTimersByTime(3000);
  expect(await job).toEqual({ reason: 'timeout', seconds: 3, stage: 'starting' });
});

test('progress sets the time that is left', async () => {
  const { workers, supervisor } = setUp();
  const job = fateOf(supervisor.run('a', { ...WATCH, onProgress: (seconds) => seconds }));
  workers[0].say('ready');
  workers[0].say({ progress: 5 });
  vi.advanceTimersByTime(5000);
  expect(await job).toMatchObject({ reason: 'timeout', seconds: 5 });
});

test('aborting ends a job that runs, and only drops one that waits', async () => {
  const { workers, supervisor } = setUp();
  const controllers = [new AbortController(), new AbortController()];
  const [running, waiting] = controllers.map(({ signal }, job) =>
    fateOf(supervisor.run(job, { ...WATCH, signal })),
  );
  workers[0].say('ready');
  controllers[1].abort();
  expect([(await waiting).reason, workers[0].isClosed]).toEqual(['cancelled', false]);
  controllers[0].abort();
  expect([(await running).reason, workers[0].isClosed, workers.length]).toEqual(['cancelled', true, 1]);
});

test('a useless job may go on for a while, but does not begin', async () => {
  const { workers, supervisor } = setUp();
  let isUseless = false;
  const jobs = ['a', 'b'].map((job) =>
    fateOf(supervisor.run(job, { seconds: 9, isUseless: () => isUseless })),
  );
  workers[0].say('ready');
  isUseless = true;
  vi.advanceTimersByTime(1400);
  expect(workers[0].isClosed).toBe(false);
  vi.advanceTimersByTime(100);
  expect((await Promise.all(jobs)).map(({ reason }) => reason)).toEqual(['cancelled', 'cancelled']);
  expect(workers.map(({ jobs }) => jobs)).toEqual([['a']]);
});

test.each([null, 'ready', { progress: 1 }, { fault: { message: 1 } }])(
  'the answer %j ends its worker',
  async (answer) => {
    const { workers, supervisor } = setUp();
    const job = supervisor.run('a', WATCH);
    workers[0].say('ready');
    workers[0].say(answer);
    await expect(job).rejects.toThrow('malformed');
    expect(workers[0].isClosed).toBe(true);
  },
);

test('a worker that speaks unasked is ended, and its owner is told', () => {
  const { workers, connect } = setUp();
  const onEnd = vi.fn();
  const supervisor = new Supervisor(connect, { onEnd }).warmUp();
  workers[0].say('ready');
  workers[0].say({ result: 1 });
  expect([supervisor.isReady, workers[0].isClosed, onEnd.mock.calls.length]).toEqual([false, true, 1]);
});

test('a pool uses the warmest worker, and ends those that have grown or are spare', async () => {
  const { workers, connect } = setUp();
  const pool = new WorkerPool(connect, { retiringBytes: 10, idle: { seconds: 5, least: 1 } });
  const jobs = [0, 1, 2].map((job) => pool.run(job, WATCH));
  for (const [index, residentBytes] of [1, 2, 11].entries()) {
    workers[index].say('ready');
    workers[index].say({ result: index, residentBytes });
  }
  expect([await Promise.all(jobs), pool.size, pool.residentBytes]).toEqual([[0, 1, 2], 2, 3]);
  const again = pool.run('again', WATCH);
  workers[1].say({ result: 'warm' });
  expect(await again).toBe('warm');
  vi.advanceTimersByTime(5000);
  expect(workers.map(({ isClosed }) => isClosed)).toEqual([true, false, true]);
});
