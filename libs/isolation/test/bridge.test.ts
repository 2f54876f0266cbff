import { expect, onTestFinished, test } from 'vitest';
import { Bridge } from '../src/node/bridge';

/** Each answer comes after a wake-up without one, as when the thread is held up between ringing and waking. */
const LATE_WAKER = `
  import { workerData } from 'node:worker_threads';
  const { port, bell } = workerData;
  port.on('message', () => {
    while (Atomics.notify(bell, 0) === 0);
    const deadline = Date.now() + 1000;
    while (Atomics.notify(bell, 0) === 0 && Date.now() < deadline);
    port.postMessage('absent');
    Atomics.store(bell, 0, 1);
    Atomics.notify(bell, 0);
  });`;

test('a wake-up that was meant for the answer before is not taken for this one', () => {
  const script = new URL(`data:text/javascript,${encodeURIComponent(LATE_WAKER)}`);
  const bridge = new Bridge(script, { seconds: 1, megabytes: 64 });
  onTestFinished(() => bridge.close());
  expect(bridge.ask({ type: 'follow', id: 1, request: '{}' })).toBe('absent');
});
