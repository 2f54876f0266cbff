import { once } from 'node:events';
import { existsSync, readdirSync, writeFileSync } from 'node:fs';
import { get as httpGet } from 'node:http';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { afterAll, describe, expect, it } from 'vitest';
import * as z from 'zod';
import { LIMIT_NAMES, LIMIT_RULES, spellLimit } from '../src/limits';
import {
  doing,
  ENDLESS,
  eventually,
  expectProblem,
  java,
  jjlab,
  readFromRoot,
  serve,
  sharedServer,
  SMALL,
  temporaryFolder,
  typescript,
} from './harness';

/** `fetch` does not let Host be set. */
async function statusAs(host, url) {
  const [response] = await once(httpGet(`${url}healthz`, { headers: { host }, agent: false }), 'response');
  return response.resume().statusCode;
}

describe('a server without flags', async () => {
  const server = await sharedServer();
  const { get, post, ask } = server;
  afterAll(server.stop);

  it("is ready, and writes into the user's folder only for the first link", async () => {
    expect(await (await get('readyz')).json()).toEqual({ status: 'ok', links: 'ok' });
    await expectProblem(await get(`api/v1/links/${'0'.repeat(32)}`), 404, 'no such link');
    expect(readdirSync(server.home)).toEqual([]);
    const { id, url } = await ask('links', SMALL);
    expect(existsSync(join(server.home, '.local/share/jjlab/links.db'))).toBe(true);
    expect(url).toBe(`${server.url}s/${id}`);
    expect((await fetch(url, { redirect: 'manual' })).headers.get('location')).toBe(`../?s=${id}`);
  });

  it.each([
    ['{"grammar":', {}, 400, 'not a JSON object'],
    ['{}', {}, 400, '"grammar": expected string, but it is missing'],
    ['[]', {}, 400, 'expected object'],
    ['{"grammar":"","format":"java"}', {}, 400, '"format": expected one of'],
    ['{"grammar":"","filename":"A.jj"}', {}, 400, '"filename" is not a known field'],
    ['{"grammar":"","settings":{"start":1}}', {}, 400, '"settings.start"'],
    ['{"grammar":"","files":{"__proto__":""}}', {}, 400, '__proto__'],
    [Buffer.from('{"grammar":"é"}', 'latin1'), {}, 400, 'not valid UTF-8'],
    ['{"grammar":""}', { 'content-type': 'text/plain' }, 415, 'Content-Type: application/json'],
    ['{"grammar":""}', { 'content-encoding': 'gzip' }, 400, 'cannot be read'],
  ])('refuses the body %s with %j', async (body, headers, status, detail) => {
    await expectProblem(await post('compile', body, headers), status, detail);
  });

  it('names wrong routes and methods, and lists no links', async () => {
    await expectProblem(await get('api/v1/nothing'), 404, '/api/v1/nothing');
    await expectProblem(await get('api/v1/links/%ZZ'), 400, 'cannot be read');
    for (const route of ['compile', 'links']) {
      const response = await get(`api/v1/${route}`);
      expect(response.headers.get('allow')).toBe('POST');
      await expectProblem(response, 405, 'takes POST');
    }
  });

  it('compiles the same content once, however it is sent', async () => {
    const grammar = java(doing('/* \ud800 */'));
    const responses = [
      await post('compile', { grammar }),
      await post('compile', gzipSync(`\ufeff${JSON.stringify({ format: 'ts', grammar })}`), {
        'content-encoding': 'gzip',
      }),
      await post('compile', { grammar: grammar.replace('\ud800', '\ud801') }),
      await post('parse', { grammar, input: 'a' }),
      await post('parse', { grammar, input: 'b' }),
    ];
    const hits = responses.map(({ headers }) => headers.get('cache-status') === 'jjlab; hit');
    expect(hits).toEqual([false, true, false, false, true]);
    expect(await responses[1].json()).toEqual(await responses[0].json());
    expect(await server.metric('jjlab_cache_lookups_total{result="hit"}')).toBe(2);
  });

  it('answers as its OpenAPI document says', async () => {
    const { paths, components } = await (await get('api/v1/openapi.json')).json();
    const $defs = JSON.parse(
      JSON.stringify(components.schemas).replaceAll('#/components/schemas/', '#/$defs/'),
    );
    const schemaOf = ({ content }) => {
      const [{ schema }] = Object.values(content);
      return z.fromJSONSchema({ ...($defs[schema.$ref?.split('/').at(-1)] ?? schema), $defs });
    };
    const grammar = java('void S() #Top : {} { <WORD> | <WORD> <EOF> }');
    const bodies = {
      compile: { grammar },
      parse: { grammar, input: 'a', tokens: true, trace: true },
      links: SMALL,
    };
    const { id } = await ask('links', SMALL);
    for (const [path, { get: reading, post: posting }] of Object.entries(paths)) {
      if (path === '/metrics') continue;
      const name = path.split('/').at(-1);
      const answer = posting
        ? await ask(name, bodies[name])
        : await (await get(path.slice(1).replace('{id}', id))).json();
      expect(schemaOf((posting ?? reading).responses[200]).safeParse(answer).error, path).toBeUndefined();
      if (!posting) continue;
      const request = schemaOf(posting.requestBody);
      expect(
        [bodies[name], { ...bodies[name], other: 1 }].map((it) => request.safeParse(it).success),
      ).toEqual([true, false]);
      schemaOf(posting.responses.default).parse(await (await post(name, {})).json());
    }
    expect(Object.keys(paths)).toEqual(
      expect.arrayContaining(['/api/v1/parse', '/api/v1/links/{id}', '/healthz']),
    );
  });

  it('answers only to the names of this machine, and to no other origin', async () => {
    const hosts = ['localhost:1', 'app.localhost', '[::1]:80', 'example.org', '127.0.0.1.example.org'];
    expect(await Promise.all(hosts.map((host) => statusAs(host, server.url)))).toEqual([
      200, 200, 200, 403, 403,
    ]);
    const { headers } = await get('api/v1/info', { origin: 'https://example.org' });
    expect(headers.has('access-control-allow-origin')).toBe(false);
  });
});

it('logs requests without their texts, ids or token, and keeps its cache within its size', async () => {
  const { get, post, ask, log } = await serve(['--log-level', 'debug', '--cache-megabytes', '0.2'], {
    JJLAB_TOKEN: 'secret',
  });
  const token = { authorization: 'Bearer secret' };
  await ask(
    'parse',
    { grammar: typescript(doing('console.log("secret"); throw "secret";')), input: 'secret' },
    token,
  );
  for (let i = 0; i < 5; i++)
    await ask('compile', { grammar: typescript(doing(`${i};`)), fileName: 'secret' }, token);
  await post('compile', '{"grammar": secret', token);
  await post('compile', { secret: 1 }, token);
  const { id } = await ask('links', { grammar: 'secret' }, token);
  for (const path of [`api/v1/links/${id}`, `s/${id}`, 'secret?secret']) await get(path, token);
  const metrics = await (await get('metrics', token)).text();
  await eventually(log).toContain('/metrics');
  expect(log() + metrics).not.toMatch(new RegExp(`secret|${id}`));
  expect(JSON.parse(log().split('\n')[0])).toMatchObject({
    route: '/api/v1/parse',
    status: 200,
    outcome: 'faulty',
  });
  expect(metrics).toContain('jjlab_request_duration_seconds_count{route="/api/v1/compile",status="200"} 5');
  const cached = Number(/^jjlab_cache_bytes (\d+)/m.exec(metrics)[1]);
  expect(cached > 0.1 * 2 ** 20 && cached <= 0.2 * 2 ** 20).toBe(true);
});

it('takes a token, origins, host names and a public address', async () => {
  const { url, get, post, ask } = await serve(
    ['--cors', 'https://a.example,https://b.example/', '--allow-host', 'Lab.example'],
    {
      JJLAB_TOKEN: 'sesame',
      JJLAB_PUBLIC_URL: 'https://tools.example/jjlab',
    },
  );
  for (const route of ['compile', 'parse', 'links'])
    await expectProblem(await post(route, SMALL), 401, 'needs its token');
  await expectProblem(await post('links', SMALL, { authorization: 'Bearer sesam' }), 401, 'wrong');
  const link = await ask('links', SMALL, { authorization: 'bearer sesame' });
  expect(link.url).toBe(`https://tools.example/jjlab/s/${link.id}`);
  const paths = [
    `api/v1/links/${link.id}`,
    'metrics',
    'healthz',
    'readyz',
    'api/v1/info',
    'api/v1/settings.schema.json',
  ];
  expect(await Promise.all(paths.map(async (path) => (await get(path)).status))).toEqual([
    401, 401, 200, 200, 200, 200,
  ]);

  const preflight = async (origin) => {
    const headers = { origin, 'access-control-request-method': 'POST' };
    const response = await fetch(`${url}api/v1/parse`, { method: 'OPTIONS', headers });
    return response.headers.get('access-control-allow-origin');
  };
  expect([await preflight('https://b.example'), await preflight('https://c.example')]).toEqual([
    'https://b.example',
    null,
  ]);
  const hosts = ['lab.example:8420', 'tools.example', 'other.example'];
  expect(await Promise.all(hosts.map((host) => statusAs(host, url)))).toEqual([200, 200, 403]);
});

describe('on SIGTERM', () => {
  it('it answers what it has begun, and takes nothing new', async () => {
    const { ask, get, metric, child, exited } = await serve(['--parse-seconds', '2', '--stop-seconds', '55']);
    const answer = ask('parse', ENDLESS);
    await eventually(() => metric('jjlab_jobs_running')).toBe(1);
    child.kill('SIGTERM');
    await eventually(() =>
      get('readyz').then(
        ({ ok }) => ok,
        () => false,
      ),
    ).toBe(false);
    expect((await answer).error.kind).toBe('limit');
    expect(await exited).toEqual([0, null]);
  });

  it('it waits only so long', async () => {
    const { post, metric, child, exited } = await serve(['--parse-seconds', '600', '--stop-seconds', '0.1']);
    const response = post('parse', ENDLESS);
    await eventually(() => metric('jjlab_jobs_running')).toBe(1);
    child.kill('SIGTERM');
    await expectProblem(await response, 503, 'stopping');
    expect(await exited).toEqual([0, null]);
  });
});

it('says clearly why it cannot start', async () => {
  const file = join(temporaryFolder(), 'file');
  writeFileSync(file, '');
  const cases = [
    [
      ['--data', join(file, 'data')],
      {},
      'a file is in the place of its folder. Choose another folder with --data.',
    ],
    [[], { DATABASE_URL: 'mysql://name:password@127.0.0.1/' }, 'DATABASE_URL must start with postgres://'],
    [[], { JJLAB_TOKEN: '' }, 'JJLAB_TOKEN must be'],
    [[], { JJLAB_WORKERS: '1.5' }, 'whole number from 1 to 256'],
    [['--trust-proxy', 'true'], {}, 'a number of proxies'],
  ];
  const check = async ([flags, env, message]) => {
    const { status, stderr } = await jjlab(['serve', '--port', '0', ...flags], env);
    expect([status, stderr]).toEqual([2, expect.stringContaining(message)]);
    expect(stderr).not.toContain('password');
  };
  await Promise.all(cases.map(check));
});

it('has each limit in the manual, with its default', () => {
  const manual = readFromRoot('docs/api.md');
  for (const name of LIMIT_NAMES) {
    const standard = name === 'workers' ? '' : `${LIMIT_RULES[name].standard.toLocaleString('en')} `;
    expect(manual).toMatch(new RegExp(`\\| \`${spellLimit(name)}\` +\\| ${standard}`));
  }
});
