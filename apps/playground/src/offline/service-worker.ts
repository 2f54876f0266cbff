// Keeps a copy of the site for when there is no network. It answers only for the site's own files.
import { HEADER_POLICY } from '../sandbox/policy';

/** Filled in by the build. The files are relative to this script. */
declare const BUILD: { version: string; files: string[] };

// TypeScript cannot load the types of a service worker beside those of the DOM.
interface WorkerEvent {
  request: Request;
  waitUntil(work: Promise<unknown>): void;
  respondWith(response: Promise<Response>): void;
}
const worker = self as unknown as {
  clients: { claim(): Promise<void> };
  skipWaiting(): Promise<void>;
  addEventListener(type: 'install' | 'activate' | 'fetch', listener: (event: WorkerEvent) => void): void;
};

const PATIENCE_MILLISECONDS = 4000;
const ROOT = new URL('./', location.href).href;
/** One origin can host several playgrounds. */
const CACHE_PREFIX = `jjlab ${ROOT} `;
const CACHE = CACHE_PREFIX + BUILD.version;

async function install(): Promise<void> {
  const cache = await caches.open(CACHE);
  const requests = BUILD.files.map(
    (file) => new Request(ROOT + file, { cache: file.startsWith('assets/') ? 'default' : 'no-cache' }),
  );
  await cache.addAll(requests);
  await worker.skipWaiting();
}

async function activate(): Promise<void> {
  const outdated = (await caches.keys()).filter((name) => name.startsWith(CACHE_PREFIX) && name !== CACHE);
  await Promise.all(outdated.map((name) => caches.delete(name)));
  await worker.clients.claim();
}

async function stored(file: string): Promise<Response | undefined> {
  const response = await caches.match(ROOT + file, { cacheName: CACHE, ignoreVary: true });
  // A navigation refuses a response that remembers a redirect.
  return response?.redirected ? new Response(response.body, response) : response;
}

/** The host's answer, so that a new version shows at once, unless the host is away, failing or slow. */
async function fresh(file: string, request: Request | string): Promise<Response> {
  const fetched = fetch(request);
  const response = await Promise.race([
    fetched.catch(() => undefined),
    new Promise<undefined>((resolve) => setTimeout(resolve, PATIENCE_MILLISECONDS)),
  ]);
  if (response && response.status < 500) return response;
  return (await stored(file)) ?? fetched;
}

/** Its policy is set here, whatever the host sends. See `sandboxedFrame`. */
async function sandboxPage(): Promise<Response> {
  const { body, status } = await fresh('sandbox.html', `${ROOT}sandbox.html`);
  const headers = { 'Content-Type': 'text/html; charset=utf-8', 'Content-Security-Policy': HEADER_POLICY };
  return new Response(body, { status, headers });
}

function answer(request: Request): Promise<Response> | undefined {
  if (request.method !== 'GET' || !request.url.startsWith(ROOT)) return undefined;
  const file = request.url.slice(ROOT.length).replace(/[?#].*/s, '') || 'index.html';
  if (file === 'index.html') return fresh(file, request);
  if (file === 'sandbox.html') return sandboxPage();
  return BUILD.files.includes(file) ? stored(file).then((response) => response ?? fetch(request)) : undefined;
}

worker.addEventListener('install', (event) => event.waitUntil(install()));
worker.addEventListener('activate', (event) => event.waitUntil(activate()));
worker.addEventListener('fetch', (event) => {
  const response = answer(event.request);
  if (response) event.respondWith(response);
});
