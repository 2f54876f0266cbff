// Who may ask at all.
import { createHash, timingSafeEqual } from 'node:crypto';
import { isIP } from 'node:net';
import cors from 'cors';
import type { RequestHandler } from 'express';
import { Problem } from './problem';

export function isLoopback(address: string): boolean {
  return address === '::1' || /^(::ffff:)?127\./.test(address);
}

/**
 * Any web page can point its own name at 127.0.0.1 and then read what a server there answers. The name is all that gives
 * it away. An address as the host is no such page.
 */
export function checkHost(allowed: string[]): RequestHandler {
  const names = new Set(['localhost', ...allowed.map(nameOf)]);
  return (request, _response, next) => {
    const name = nameOf(request.headers.host ?? '');
    if (names.has(name) || name.endsWith('.localhost') || isIP(name.replace(/^\[(.*)\]$/, '$1')))
      return next();
    throw new Problem(
      403,
      `This server does not answer as "${name}". Its operator can add that with --allow-host.`,
    );
  };
}

function nameOf(host: string): string {
  return host.toLowerCase().replace(/\.?(:\d*)?$/, '');
}

export function requireToken(token: string | undefined): RequestHandler {
  const digestOf = (text: string): Buffer => createHash('sha256').update(text).digest();
  return (request, response, next) => {
    const given = /^Bearer +(\S+)$/i.exec(request.get('Authorization') ?? '')?.[1];
    if (token === undefined || (given && timingSafeEqual(digestOf(given), digestOf(token)))) return next();
    response.set('WWW-Authenticate', given ? 'Bearer error="invalid_token"' : 'Bearer');
    throw new Problem(
      401,
      given
        ? 'The token is wrong.'
        : 'This server needs its token, in the header "Authorization: Bearer TOKEN".',
    );
  };
}

/** `*` allows every origin. */
export function allowOrigins(origins: string[]): RequestHandler {
  return cors({
    origin: origins.includes('*') ? '*' : origins,
    methods: ['GET', 'POST'],
    allowedHeaders: ['Authorization', 'Content-Type', 'Content-Encoding'],
    exposedHeaders: ['Retry-After', 'RateLimit', 'RateLimit-Policy', 'Cache-Status'],
    maxAge: 3600,
  });
}
