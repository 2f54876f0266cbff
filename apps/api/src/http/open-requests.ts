import type { Request, RequestHandler, Response } from 'express';
import type { Caller } from '../jobs/job-service';
import { clientOf } from './clients';
import { Problem } from './problem';

/** For a refusal to reach its client. */
const LAST_MILLISECONDS = 1000;

const stopping = (): Problem => new Problem(503, 'The server is stopping. Try again shortly.');

/** The requests that are being answered, so that a stop can wait for them. */
export class OpenRequests {
  private readonly open = new Map<Response, AbortController>();
  private isDraining = false;
  private onEmpty: (() => void) | undefined;

  readonly admit: RequestHandler = (request, response, next) => {
    closeWithSocket(request, response);
    if (this.isDraining) {
      response.set('Connection', 'close');
      throw stopping();
    }
    const controller = new AbortController();
    this.open.set(response, controller);
    response.once('close', () => {
      this.open.delete(response);
      if (!response.writableEnded) controller.abort(new Problem(400, 'The client went away.'));
      if (this.open.size === 0) this.onEmpty?.();
    });
    next();
  };

  callerOf(request: Request, response: Response): Caller {
    const signal =
      this.open.get(response)?.signal ?? AbortSignal.abort(new Problem(400, 'The client went away.'));
    return { client: clientOf(request), signal };
  }

  /** Refuses new requests and waits for the open ones. Jobs that outlast the wait are answered with 503. */
  async drain(seconds: number): Promise<void> {
    this.isDraining = true;
    for (const response of this.open.keys()) if (!response.headersSent) response.set('Connection', 'close');
    await this.emptied(seconds * 1000);
    for (const controller of this.open.values()) controller.abort(stopping());
    await this.emptied(LAST_MILLISECONDS);
  }

  private async emptied(milliseconds: number): Promise<void> {
    if (this.open.size === 0) return;
    let timer: NodeJS.Timeout | undefined;
    await new Promise<void>((resolve) => {
      this.onEmpty = resolve;
      timer = setTimeout(resolve, milliseconds);
    });
    clearTimeout(timer);
  }
}

/** A response that waits behind another on its connection is never told by Node that the connection has gone. */
function closeWithSocket({ socket }: Request, response: Response): void {
  if (response.socket) return;
  const close = (): void => void response.emit('close');
  socket.setMaxListeners(0).once('close', close);
  response.once('socket', () => socket.off('close', close));
}
