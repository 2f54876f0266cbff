import { settingsJsonSchema } from '@jjlab/model/schemas';
import { Router } from 'express';
import type { Request, RequestHandler, Response } from 'express';
import type { Answer, JobService } from '../jobs/job-service';
import { LIMIT_NAMES, type Limits, spellLimit } from '../limits';
import { contentOf } from '../links/link-format';
import type { LinkStore } from '../links/link-store';
import { openApiDocument } from '../schemas/openapi';
import { compileRequest, linkRequest, parseRequest } from '../schemas/requests';
import { requireToken } from './access';
import { bodyOf, readJson } from './body';
import { HeldBytes, limitRate } from './clients';
import type { Observer } from './observe';
import type { OpenRequests } from './open-requests';
import { allowOnly, Problem } from './problem';

/** A client that takes nothing of its answer for this long is dropped. */
const STALL_MILLISECONDS = 60_000;

export interface Services {
  limits: Limits;
  jobs: JobService;
  links: LinkStore;
  observer: Observer;
  requests: OpenRequests;
  token?: string;
  /** Ends in a slash. */
  publicUrl?: string;
}

export function routes({ limits, jobs, links, observer, requests, token, publicUrl }: Services): Router {
  const router = Router();
  const route = (method: 'get' | 'post', path: string, ...handlers: RequestHandler[]): void => {
    const place = router.route(path);
    place[method](noStore, ...handlers).all(allowOnly(method.toUpperCase()));
  };
  const held = new HeldBytes(limits);
  const rate = limitRate(limits);
  // The rate comes first, so that it limits guesses at the token too.
  const guard = [rate, requireToken(token)];
  const withBody = [...guard, held.holdBody, readJson(limits)];

  const sendJson = (request: Request, response: Response, json: Uint8Array): void => {
    held.hold(request, response, json.length);
    response.setTimeout(STALL_MILLISECONDS);
    response.type('json').set('Content-Length', String(json.length)).end(json);
  };
  const sendAnswer = (request: Request, response: Response, { body, outcome, wasCached }: Answer): void => {
    Object.assign(response.locals, { outcome, cache: wasCached ? 'hit' : 'miss' });
    sendJson(request, response.set('Cache-Status', wasCached ? 'jjlab; hit' : 'jjlab; fwd=miss'), body);
  };

  route('post', '/api/v1/compile', ...withBody, async (request, response) => {
    const body = bodyOf(request, compileRequest);
    sendAnswer(request, response, await jobs.compile(body, requests.callerOf(request, response)));
  });
  route('post', '/api/v1/parse', ...withBody, async (request, response) => {
    const body = bodyOf(request, parseRequest);
    sendAnswer(request, response, await jobs.parse(body, requests.callerOf(request, response)));
  });

  route('post', '/api/v1/links', ...withBody, async (request, response) => {
    const id = await links.put(contentOf(bodyOf(request, linkRequest)));
    response.json({ id, url: `${publicUrl ?? `${request.protocol}://${request.host}/`}s/${id}` });
  });
  route('get', '/api/v1/links/:id', ...guard, async (request, response) => {
    const content = await links.get(String(request.params.id));
    if (!content) throw new Problem(404, 'There is no such link. It may have been cut short, or deleted.');
    sendJson(request, response, content);
  });
  route('get', '/s/:id', (request, response) => {
    // It is relative, so it holds under any path of a proxy. The page asks for the link, and says if there is none.
    const root = request.path.endsWith('/') ? '../../' : '../';
    response.redirect(`${root}?s=${encodeURIComponent(String(request.params.id))}`);
  });

  const needsToken = token !== undefined;
  const spelledLimits = Object.fromEntries(LIMIT_NAMES.map((name) => [spellLimit(name), limits[name]]));
  route('get', '/api/v1/info', rate, constant({ name: 'jjlab', needsToken, limits: spelledLimits }));
  route('get', '/api/v1/openapi.json', rate, constant(openApiDocument(needsToken)));
  route('get', '/api/v1/settings.schema.json', rate, constant(settingsJsonSchema()));

  route('get', '/healthz', constant({ status: 'ok' }));
  route('get', '/readyz', async (_request, response) => {
    // All replicas share the database, and its absence must not take them all out of service.
    const hasLinks = await links.answersQuickly();
    response.json(hasLinks ? { status: 'ok', links: 'ok' } : { status: 'degraded', links: 'unavailable' });
  });
  route('get', '/readyz/links', async (_request, response) => {
    await links.storedBytes();
    response.json({ status: 'ok', links: 'ok' });
  });
  route('get', '/metrics', ...guard, async (_request, response) => {
    response.type(observer.registry.contentType).end(await observer.registry.metrics());
  });
  return router;
}

const noStore: RequestHandler = (_request, response, next) => {
  response.set('Cache-Control', 'no-store');
  next();
};

function constant(value: object): RequestHandler {
  return (_request, response) => void response.json(value);
}
