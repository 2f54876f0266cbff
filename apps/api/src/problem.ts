// Faulty requests are answered in application/problem+json (RFC 9457).
import { STATUS_CODES } from 'node:http';
import type { ErrorRequestHandler, RequestHandler } from 'express';
import type { Limits } from './limits';

export class Problem extends Error {
  override name = 'Problem';

  constructor(
    readonly status: number,
    detail: string,
    readonly extensions: object = {},
  ) {
    super(detail);
  }
}

export function allowOnly(methods: string): RequestHandler {
  return (request, response) => {
    response.set('Allow', methods);
    throw new Problem(405, `${request.path} takes ${methods}, not ${request.method}.`);
  };
}

export function answerProblems(limits: Limits, onFault: (error: unknown) => void): ErrorRequestHandler {
  return (error: unknown, _request, response, next) => {
    if (response.headersSent) return next(error);
    const known = asProblem(error, limits);
    if (!known) onFault(error);
    const { status, message, extensions } =
      known ?? new Problem(500, "jjlab failed. The cause is in the server's log.");
    response
      .status(status)
      .type('application/problem+json')
      .json({ type: 'about:blank', title: STATUS_CODES[status], status, detail: message, ...extensions });
  };
}

/** Express's own middleware marks a client's mistakes with a 4xx `status`. */
function asProblem(error: unknown, limits: Limits): Problem | undefined {
  if (error instanceof Problem) return error;
  const {
    status = 500,
    type,
    message = '',
  } = Object(error) as { status?: number; type?: string; message?: string };
  if (type === 'entity.too.large')
    return new Problem(413, `The body is larger than the limit of ${limits.bodyMegabytes} MB.`);
  if (type === 'entity.parse.failed') return new Problem(400, `The body is not a JSON object: ${message}`);
  return status >= 400 && status < 500
    ? new Problem(status, `The request cannot be read: ${message}`)
    : undefined;
}
