import * as z from 'zod/mini';
import { isKeptForOffline } from '../offline/register';
import { faultReply, type Request } from './protocol';

const NOT_IN_FORCE =
  'No grammar is run, since the sandbox is not in force. The host must serve sandbox.html unchanged beside ' +
  'this page, and let it be framed and run its script.';

/** The frame speaks before it has loaded, but the two events can reach the page in either order. */
const SILENCE_MILLISECONDS = 3000;

/** A place where a grammar's code can run. It takes one request at a time. */
export interface Sandbox {
  /** Settles when requests can be made. */
  readonly ready: Promise<unknown>;
  request<T>(request: Request, schema: z.ZodMiniType<T>): Promise<T>;
  /** Ends whatever is running. A request under way is never answered. */
  dispose(): void;
}

/** A worker in a frame that has an opaque origin and no network. */
export class FrameSandbox implements Sandbox {
  readonly ready: Promise<unknown>;
  private readonly frame = document.createElement('iframe');
  private port?: MessagePort;
  private receive?: (message: unknown) => void;
  private refuse?: () => void;

  constructor() {
    const refusal = new Promise((_resolve, reject) => (this.refuse = () => reject(new Error(NOT_IN_FORCE))));
    this.ready = Promise.race([this.nextMessage(), refusal]);
    window.addEventListener('message', this.connect);
    // A frame with this attribute bypasses the service worker, so it could not load offline. The service worker
    // sets the same sandbox by a header. Either way, both ends check that the frame's origin is opaque.
    if (!isKeptForOffline()) this.frame.sandbox.add('allow-scripts');
    this.frame.onload = () => setTimeout(() => this.refuse?.(), SILENCE_MILLISECONDS);
    this.frame.hidden = true;
    this.frame.title = 'Sandbox';
    this.frame.src = 'sandbox.html';
    document.body.append(this.frame);
  }

  async request<T>(request: Request, schema: z.ZodMiniType<T>): Promise<T> {
    const answer = this.nextMessage();
    this.port?.postMessage(request);
    const message = await answer;
    const reply = z.object({ result: schema }).safeParse(message);
    if (reply.success) return reply.data.result;
    throw new Error(faultReply.safeParse(message).data?.fault ?? 'The sandbox gave a malformed answer.');
  }

  dispose(): void {
    this.refuse = undefined;
    window.removeEventListener('message', this.connect);
    this.port?.close();
    // Removing the frame frees the processor at once, while Worker.terminate() takes seconds.
    this.frame.remove();
  }

  private nextMessage(): Promise<unknown> {
    return new Promise((resolve) => (this.receive = resolve));
  }

  // The frame's origin is "null", like that of any other sandbox, so only its window identifies it.
  private readonly connect = (event: MessageEvent): void => {
    if (event.source !== this.frame.contentWindow) return;
    if (event.origin !== 'null' || event.ports.length !== 1) return this.refuse?.();
    this.refuse = undefined;
    window.removeEventListener('message', this.connect);
    this.port = event.ports[0];
    this.port.onmessage = ({ data }) => {
      const { receive } = this;
      this.receive = undefined;
      // A worker that speaks unasked could flood the page.
      if (receive) receive(data);
      else this.dispose();
    };
  };
}

/** Makes sandboxes. The first starts at once, and so loads while the page is being set up. */
export function sandboxesWithOneAhead(): () => Sandbox {
  const ahead = [new FrameSandbox()];
  // Whoever takes it hears of a refusal.
  ahead[0].ready.catch(() => undefined);
  return () => ahead.pop() ?? new FrameSandbox();
}
