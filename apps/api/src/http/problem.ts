// Faulty requests are answered in application/problem+json (RFC 9457).
import { STATUS_CODES } from 'node:http';
import type { ErrorRequestHandler, RequestHandler } from 'express';
import type { Logger } from 'pino';
import { BusyError } from '../jobs/scheduler';
import { type LimitName, type Limits, spellLimit } from '../limits';
import { StoreError } from '../links/database';
import { StoreFullError } from '../links/link-store';
import { loggable } from './loggable';

const SHORTLY = 5;
const AN_HOUR = 3600;

interface Particulars {
  limit?: LimitName;
  /** In seconds. A 429 and a 503 always have one. */
  retryAfter?: number;
  errors?: object[];
}

export class Problem extends Error {
  override name = 'Problem';

  constructor(
    readonly status: number,
    detail: string,
    readonly particulars: Particulars = {},
  ) {
    super(detail);
  }
}

export function allowOnly(methods: string): RequestHandler {
  return (request, response) => {
    response.set('Allow', methods);
    throw new Problem(405, `${request.baseUrl}${request.path} takes ${methods}, not ${request.method}.`);
  };
}

export function answerProblems(limits: Limits, log: Logger): ErrorRequestHandler {
  // Express knows a handler of errors by its four parameters.
  return (error: unknown, _request, response, _next) => {
    const known = asProblem(error, limits);
    if (!known) log.error({ fault: loggable(error) }, 'fault in jjlab');
    if (response.headersSent) return void response.destroy();
    const { status, message, particulars } =
      known ?? new Problem(500, "jjlab failed. The cause is in the server's log.");
    const { retryAfter = SHORTLY, errors } = particulars;
    const limit = particulars.limit && spellLimit(particulars.limit);
    if (status === 429 || status === 503) response.set('Retry-After', String(retryAfter));
    response.locals.outcome = limit;
    response
      .status(status)
      .type('application/problem+json')
      .json({ type: 'about:blank', title: STATUS_CODES[status], status, detail: message, errors, limit });
  };
}

function asProblem(error: unknown, limits: Limits): Problem | undefined {
  if (error instanceof Problem) return error;
  if (error instanceof StoreError)
    return new Problem(503, 'The database of short links is unavailable. Try again shortly.');
  if (error instanceof StoreFullError) {
    const detail = `Short links have used up the ${limits.storeMegabytes} MB that this server keeps of them.`;
    return new Problem(503, detail, { limit: 'storeMegabytes', retryAfter: AN_HOUR });
  }
  if (error instanceof BusyError) {
    const detail =
      error.limit === 'queueLength'
        ? `Too many grammars are waiting: the queue holds ${limits.queueLength}.`
        : `No worker became free within ${limits.queueSeconds} seconds.`;
    return new Problem(503, `${detail} Try again shortly.`, { limit: error.limit });
  }
  // Express's own middleware marks a client's mistakes with a 4xx `status`.
  const {
    status = 500,
    type,
    message = '',
  } = Object(error) as { status?: number; type?: string; message?: string };
  if (type === 'entity.too.large') return bodyTooLarge(limits);
  if (type === 'entity.parse.failed') return new Problem(400, `The body is not a JSON object: ${message}`);
  return status >= 400 && status < 500
    ? new Problem(status, `The request cannot be read: ${message}`)
    : undefined;
}

export function bodyTooLarge({ bodyMegabytes }: Limits): Problem {
  return new Problem(413, `The body is larger than the limit of ${bodyMegabytes} MB.`, {
    limit: 'bodyMegabytes',
  });
}
