import * as z from 'zod/mini';
import { faultReply, type Request } from './protocol';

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

  constructor() {
    this.ready = this.nextMessage();
    window.addEventListener('message', this.connect);
    this.frame.sandbox.add('allow-scripts');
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
    if (event.source !== this.frame.contentWindow || event.ports.length !== 1) return;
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
