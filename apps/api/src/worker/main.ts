// A worker is a process that hands its jobs to a thread, since only a thread can have a large stack.
import { isMainThread } from 'node:worker_threads';
import { Stopped, Supervisor } from '@jjlab/supervisor';
import { dieOfMemory, serveProcess, serveThread, thread } from '@jjlab/supervisor/node';
import type { Order } from '../jobs/protocol';

/** Far more than QuickJS needs to fill its own stack, so that the overflow is its own, which a run can report. */
const STACK_MEGABYTES = 128;

export interface WorkerFiles {
  /** The built module that calls `runWorker`. */
  self: URL;
  /** The build of `guest.ts`. */
  guest: URL;
}

export function runWorker({ self, guest }: WorkerFiles): void {
  if (isMainThread) void relayOrders(self);
  else
    void import('./do-job').then(({ doJob }) =>
      serveThread(({ job, limits }: Order) => doJob(job, limits, guest)),
    );
}

async function relayOrders(self: URL): Promise<void> {
  // A terminal and a service manager signal the whole group, but the server may still want its answers.
  for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => undefined);
  const supervisor = new Supervisor<Order>(
    thread(self, { resourceLimits: { stackSizeMb: STACK_MEGABYTES } }),
  );
  const passOn = (error: unknown): never => {
    if (error instanceof Stopped && error.stop.reason === 'memory') dieOfMemory();
    throw error;
  };
  await supervisor.ready().catch(passOn);
  // The server keeps the time.
  serveProcess((order: Order) => supervisor.run(order, { seconds: Infinity }).catch(passOn));
}
