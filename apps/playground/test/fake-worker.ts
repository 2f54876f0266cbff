import { type Connect, serve } from '@jjlab/supervisor';

/** A transport to workers in this realm. `start` gives the function that answers the jobs of a new one. */
export function fakeWorkers(start, onClose): Connect {
  return (listener) => {
    const answer = start();
    const send = serve(answer, (reply) => void Promise.resolve().then(() => listener.onMessage(reply)));
    return { send, close: () => onClose(answer) };
  };
}
