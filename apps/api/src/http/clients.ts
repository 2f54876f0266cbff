// What one client may take of a server that others share.
import type { Request, RequestHandler, Response } from 'express';
import { type AugmentedRequest, ipKeyGenerator, rateLimit } from 'express-rate-limit';
import { type Limits, MEGABYTE } from '../limits';
import { Problem } from './problem';

const MINUTE_MILLISECONDS = 60_000;

/** Its address, as far as trusted proxies tell. Some add the port. One IPv6 client has a whole network to choose from. */
export function clientOf({ ip = '' }: Request): string {
  return ipKeyGenerator(/^([\d.]+):\d+$/.exec(ip)?.[1] ?? /^\[(.*)\](:\d+)?$/.exec(ip)?.[1] ?? ip);
}

export function limitRate({ requestsPerMinute }: Limits): RequestHandler {
  if (requestsPerMinute === 0) return (_request, _response, next) => next();
  return rateLimit({
    windowMs: MINUTE_MILLISECONDS,
    limit: requestsPerMinute,
    keyGenerator: clientOf,
    standardHeaders: 'draft-8',
    legacyHeaders: false,
    handler(request, _response, next) {
      const reset = (request as AugmentedRequest).rateLimit.resetTime?.getTime() ?? 0;
      const retryAfter = Math.max(1, Math.ceil((reset - Date.now()) / 1000));
      const detail = `You have passed the limit of ${requestsPerMinute} requests a minute.`;
      next(new Problem(429, detail, { limit: 'requestsPerMinute', retryAfter }));
    },
  });
}

/** Counts the bytes that the server holds for each client, which may be slow to send them or to take them. */
export class HeldBytes {
  private readonly byClient = new Map<string, number>();

  constructor(private readonly limits: Limits) {}

  /** A body whose size is not known yet counts as the largest allowed. */
  readonly holdBody: RequestHandler = (request, response, next) => {
    const most = Math.ceil(this.limits.bodyMegabytes * MEGABYTE);
    const declared = request.get('Content-Encoding') ? undefined : request.get('Content-Length');
    this.hold(request, response, Math.min(Number(declared ?? most), most));
    next();
  };

  /** Throws if the client already has its fill. The bytes are let go with the response. */
  hold(request: Request, response: Response, bytes: number): void {
    if (request.socket.destroyed) return;
    const client = clientOf(request);
    const { clientMegabytes } = this.limits;
    if ((this.byClient.get(client) ?? 0) >= clientMegabytes * MEGABYTE) {
      const detail = `Your requests that are under way hold more than the limit of ${clientMegabytes} MB.`;
      throw new Problem(429, detail, { limit: 'clientMegabytes' });
    }
    this.change(client, bytes);
    response.once('close', () => this.change(client, -bytes));
  }

  private change(client: string, bytes: number): void {
    const held = (this.byClient.get(client) ?? 0) + bytes;
    if (held > 0) this.byClient.set(client, held);
    else this.byClient.delete(client);
  }
}
