// A worker is a process with two threads. The second does the jobs, on a large stack. The first stays free to watch its
// memory, and to end it when the server has gone, even in the middle of an endless job.
import { isMainThread, type MessagePort, parentPort, Worker } from 'node:worker_threads';
import { faultOf } from '../fault';
import type { Order, Reply } from '../jobs/protocol';
import { MEGABYTE } from '../limits';

/** Far more than QuickJS needs to fill its own stack, so that the overflow is its own, which a run can report. */
const STACK_MEGABYTES = 128;
/** Of Node itself, and of what waits for the garbage collector. */
const OVERHEAD_MEGABYTES = 512;
const WATCH_MILLISECONDS = 100;

export interface WorkerFiles {
  /** The built module that calls `runWorker`. */
  self: URL;
  /** The build of `guest.ts`. */
  guest: URL;
}

export function runWorker({ self, guest }: WorkerFiles): void {
  if (isMainThread) watchThread(self);
  else void answerOrders(parentPort as MessagePort, guest);
}

function watchThread(self: URL): void {
  // The server takes this signal for a lack of memory.
  const die = (): void => void process.kill(process.pid, 'SIGKILL');
  let watch: NodeJS.Timeout | undefined;
  const reply = (message: Reply): void => {
    clearInterval(watch);
    process.send?.(message);
  };
  const thread = new Worker(self, { resourceLimits: { stackSizeMb: STACK_MEGABYTES } })
    .on('message', reply)
    .on('error', (error: NodeJS.ErrnoException) =>
      error.code === 'ERR_WORKER_OUT_OF_MEMORY' ? die() : reply({ fault: faultOf(error) }),
    );
  process.on('message', (order: Order) => {
    // The limit of the heap does not count typed arrays.
    const { workerMegabytes, parseMegabytes } = order.limits;
    const most = (workerMegabytes + parseMegabytes + OVERHEAD_MEGABYTES) * MEGABYTE;
    watch = setInterval(() => process.memoryUsage.rss() > most && die(), WATCH_MILLISECONDS);
    thread.postMessage(order);
  });
  process.on('disconnect', die);
  // A terminal and a service manager signal the whole group, but the server may still want its answers.
  for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => undefined);
}

async function answerOrders(port: MessagePort, guest: URL): Promise<void> {
  const { doJob } = await import('./do-job');
  const reply = (message: Reply): void => port.postMessage(message);
  port.on('message', ({ job, limits }: Order) => {
    doJob(job, limits, guest).then(
      (result) => reply({ result, residentBytes: process.memoryUsage.rss() }),
      (error: unknown) => reply({ fault: faultOf(error) }),
    );
  });
  reply('ready');
}
