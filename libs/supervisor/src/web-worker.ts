import { faultOf } from './fault';
import type { Connect } from './protocol';

/** The transport for a browser's worker, which has the rights of its page. */
export function webWorker(create: () => Worker): Connect {
  return (listener) => {
    const worker = create();
    worker.onmessage = ({ data }) => listener.onMessage(data);
    worker.onerror = ({ message }) =>
      listener.onEnd({ reason: 'fault', fault: faultOf(new Error(message || 'Its worker did not load.')) });
    return { send: (job) => worker.postMessage(job), close: () => worker.terminate() };
  };
}
