import { type Fault, faultOf } from './fault';
import { type Reply, Stopped } from './protocol';

/** The worker's side of a `Supervisor`. It says `ready`, and gives the function that takes each job. */
export function serve<Job>(answer: (job: Job) => unknown, send: (reply: Reply) => void): (job: Job) => void {
  send('ready');
  return (job) =>
    void new Promise((resolve) => resolve(answer(job)))
      .then((result) => send({ result }))
      .catch((error: unknown) => send({ fault: causeOf(error) }));
}

/** A worker may have a worker of its own. */
function causeOf(error: unknown): Fault {
  return error instanceof Stopped && error.stop.reason === 'fault' ? error.stop.fault : faultOf(error);
}
