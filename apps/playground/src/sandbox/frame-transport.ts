import { type Connect, faultOf } from '@jjlab/supervisor';
import { isKeptForOffline } from '../offline/register';

const NOT_IN_FORCE =
  'No grammar is run, since the sandbox is not in force. The host must serve sandbox.html unchanged beside ' +
  'this page, and let it be framed and run its script.';

/** The frame speaks before it has loaded, but the two events can reach the page in either order. */
const SILENCE_MILLISECONDS = 3000;

/** A worker in a frame that has an opaque origin and no network. */
export const sandboxedFrame: Connect = (listener) => {
  const frame = document.createElement('iframe');
  let port: MessagePort | undefined;
  const refuse = (): void => listener.onEnd({ reason: 'fault', fault: faultOf(new Error(NOT_IN_FORCE)) });
  // The frame's origin is "null", like that of any other sandbox, so only its window identifies it.
  const connect = (event: MessageEvent): void => {
    if (event.source !== frame.contentWindow) return;
    if (event.origin !== 'null' || event.ports.length !== 1) return refuse();
    window.removeEventListener('message', connect);
    port = event.ports[0];
    port.onmessage = ({ data }) => listener.onMessage(data);
  };
  window.addEventListener('message', connect);
  // A frame with this attribute bypasses the service worker, so it could not load offline. The service worker
  // sets the same sandbox by a header. Either way, both ends check that the frame's origin is opaque.
  if (!isKeptForOffline()) frame.sandbox.add('allow-scripts');
  frame.onload = () => setTimeout(() => port ?? refuse(), SILENCE_MILLISECONDS);
  frame.hidden = true;
  frame.title = 'Sandbox';
  frame.src = 'sandbox.html';
  document.body.append(frame);
  return {
    send: (job) => port?.postMessage(job),
    close() {
      window.removeEventListener('message', connect);
      port?.close();
      // Removing the frame frees the processor at once, while Worker.terminate() takes seconds.
      frame.remove();
    },
  };
};
