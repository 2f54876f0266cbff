import { isUtf8 } from 'node:buffer';
import { describeMisfits } from '@jjlab/model/schemas';
import express from 'express';
import type { Request, RequestHandler } from 'express';
import type * as z from 'zod';
import { type Limits, MEGABYTE } from '../limits';
import { bodyTooLarge, Problem } from './problem';

/** Schemas are checked on the event loop, at a cost for each value. */
const MOST_VALUES = 10_000;
const MOST_MISFITS = 20;

export function readJson(limits: Limits): RequestHandler {
  const limit = Math.floor(limits.bodyMegabytes * MEGABYTE);
  const read = express.json({
    limit,
    verify(_request, _response, bytes, encoding) {
      // Decoding would replace the bad bytes without a word.
      if (encoding === 'utf-8' && !isUtf8(bytes)) throw new Problem(400, 'The body is not valid UTF-8.');
    },
  });
  return (request, response, next) => {
    if (request.is('application/json') === false)
      throw new Problem(415, 'Send the body as JSON, with the header "Content-Type: application/json".');
    // Express would answer only after the whole upload.
    if (Number(request.get('Content-Length')) > limit) throw bodyTooLarge(limits);
    let received = 0;
    read(request, response, (error?: unknown) => received > limit || next(error));
    request.on('data', ({ length }: Buffer) => {
      if (received <= limit && (received += length) > limit) next(bodyTooLarge(limits));
    });
  };
}

export function bodyOf<Body>(request: Request, schema: z.ZodType<Body>): Body {
  checkValues(request.body);
  const { data, error } = schema.safeParse(request.body);
  if (!error) return data;
  const errors = describeMisfits(error).slice(0, MOST_MISFITS);
  throw new Problem(400, `The body does not fit: ${errors[0].message}.`, { errors });
}

function checkValues(body: unknown): void {
  const values = [body];
  for (const value of values) {
    if (typeof value !== 'object' || value === null) continue;
    // The schemas would drop it.
    if (Object.hasOwn(value, '__proto__'))
      throw new Problem(400, 'The body does not fit: nothing may be named "__proto__".');
    const parts: unknown[] = Array.isArray(value) ? value : Object.values(value);
    if (values.length + parts.length > MOST_VALUES)
      throw new Problem(413, `The body holds more than the limit of ${MOST_VALUES} JSON values.`);
    values.push(...parts);
  }
}
