import { once } from 'node:events';
import { request as httpRequest } from 'node:http';
import { connect } from 'node:net';
import { text } from 'node:stream/consumers';
import { gzipSync } from 'node:zlib';
import { afterAll, describe, expect, it } from 'vitest';
import {
  doing,
  ENDLESS,
  eventually,
  expectProblem,
  java,
  serve,
  sharedServer,
  SMALL,
  typescript,
} from './harness';

/** With --trust-proxy 1, the test stands for a proxy that has several clients. */
const from = (client) => ({ 'x-forwarded-for': `192.0.2.${client}` });

const EXPONENTIAL = 'TOKEN : { <X: (["0","1"])* "1" (["0","1"]){40}> }';
const DOUBLING = `TOKEN : { <#A0: "0"> ${Array.from({ length: 30 }, (_, i) => `| <#A${i + 1}: <A${i}> <A${i}>>`).join(' ')} | <X: <A30>> }`;

describe('what is too costly gets a limit answer:', async () => {
  const flags =
    '--trust-proxy 1 --parse-megabytes 32 --parse-seconds 50 --output-characters 1000 --answer-megabytes 1';
  const server = await sharedServer(flags.split(' '));
  afterAll(server.stop);

  it.each([
    [
      'a memory hog',
      typescript(doing('const all = []; for (;;) all.push(new Uint8Array(2 ** 20));')),
      '32 MB',
    ],
    ['a hog of small things', typescript(doing('for (let it = {}; ; ) it = { it };')), 'parse-megabytes'],
    [
      'a hog that catches',
      typescript(doing('const all = []; for (;;) try { all.push([all]); } catch {}')),
      '32 MB',
    ],
    [
      'a hog in Java',
      java(doing('List<int[]> all = new ArrayList<>(); while (true) all.add(new int[9999]);')),
      '32 MB',
    ],
    ['one huge block', typescript(doing('new ArrayBuffer(2 ** 31 - 1);')), 'memory'],
    ['unbounded recursion', typescript(doing('const f = (): number => f() + 1; f();')), 'stack'],
    ['unbounded recursion in Java', java(doing('f();'), 'void f() { f(); }'), 'stack'],
    ['a production that calls itself', java('void S() : {} { { S(); } <EOF> }'), 'stack'],
    ['recursion inside a built-in', typescript(doing('JSON.parse("[".repeat(1e6));')), 'stack'],
    ['endless printing', java(doing('while (true) System.out.println("x");')), '1000 characters'],
    [
      'a huge value',
      typescript('string S() : {} { <WORD> { return "x".repeat(2 ** 21); } }'),
      'answer-megabytes',
    ],
    [
      'an exponential automaton',
      java(`${EXPONENTIAL} ${doing('')}`),
      '50000 states. The last states were made for <X>',
    ],
    ['references that double', java(`${DOUBLING} ${doing('')}`), '<X> takes the tokens past'],
  ])('%s', async (_name, grammar, named) => {
    const [answer, health, small] = await Promise.all([
      server.ask('parse', { grammar, input: 'a' }, from(1)),
      server.get('healthz'),
      server.ask('parse', SMALL, from(2)),
    ]);
    expect(answer).toMatchObject({
      ok: false,
      error: { kind: 'limit', message: expect.stringContaining(named) },
    });
    expect([health.status, small.ok]).toEqual([200, true]);
  });

  it('an exponential automaton, when it is only compiled', async () => {
    const { diagnostics } = await server.ask('compile', { grammar: java(`${EXPONENTIAL} ${doing('')}`) });
    expect(diagnostics).toMatchObject([{ code: 'limit', severity: 'error', line: 3 }]);
  });

  it('not so a client with endless actions, who leaves a worker to the others', async () => {
    const { url, ask, post, get, metric } = await serve(
      '--trust-proxy 1 --workers 3 --queue-length 2 --parse-seconds 600'.split(' '),
    );
    const greedy = new AbortController();
    const endless = Array.from({ length: 5 }, () => post('parse', ENDLESS, from(1), greedy.signal));
    await expectProblem(await Promise.race(endless), 503, 'Too many', 'queue-length');
    await eventually(() => metric('jjlab_jobs_running')).toBe(2);
    for (const client of [2, 3]) expect((await ask('parse', SMALL, from(client))).ok).toBe(true);
    expect((await ask('compile', { grammar: SMALL.grammar }, from(2))).ok).toBe(true);
    expect(await (await get('healthz')).json()).toEqual({ status: 'ok' });
    expect(await metric('jjlab_jobs_running')).toBe(2);

    greedy.abort();
    await Promise.allSettled(endless);
    await eventually(() => metric('jjlab_jobs_running')).toBe(0);

    // The same holds for requests that are sent one behind the other on one connection.
    const body = JSON.stringify(ENDLESS);
    const head = `POST /api/v1/parse HTTP/1.1\r\nHost: localhost\r\nContent-Type: application/json\r\nContent-Length: ${body.length}`;
    const socket = connect(new URL(url).port, '127.0.0.1');
    socket.write(`${head}\r\n\r\n${body}`.repeat(2));
    await eventually(() => metric('jjlab_jobs_running')).toBe(2);
    socket.destroy();
    await eventually(() => metric('jjlab_jobs_running')).toBe(0);
  });

  it('an endless action', async () => {
    const { ask, get } = await serve(['--parse-seconds', '1', '--automaton-states', '0']);
    const grammars = [
      typescript(doing('for (;;) try { for (;;); } catch {}')),
      java(doing('while (true) {}')),
      typescript(doing(''), '/(a*)*b/.test("a".repeat(99));'),
    ];
    const answers = Promise.all(grammars.map((grammar) => ask('parse', { grammar, input: 'a' })));
    expect((await get('healthz')).status).toBe(200);
    for (const { error } of await answers)
      expect(error).toMatchObject({
        kind: 'limit',
        message: expect.stringContaining('1 seconds (the limit parse-seconds)'),
      });
    // Without its limit, an automaton is built only as far as the input asks.
    expect((await ask('compile', { grammar: java(`${EXPONENTIAL} ${doing('')}`) })).ok).toBe(true);
  });

  it.each([
    ['--compile-seconds', '0.1', 'compile-seconds'],
    ['--worker-megabytes', '48', 'worker-megabytes'],
  ])('a grammar past %s', async (flag, value, named) => {
    const { ask, get } = await serve([flag, value]);
    const grammar = java(
      Array.from({ length: 70_000 }, (_, i) => `void P${i}() : {} { <WORD> ( <WORD> )* }`).join('\n'),
    );
    expect(await ask('compile', { grammar })).toMatchObject({
      ok: false,
      files: {},
      diagnostics: [{ code: 'limit', message: expect.stringContaining(named) }],
    });
    expect((await get('healthz')).status).toBe(200);
  });
});

describe('a request is refused', () => {
  it('past the size of a body, the bytes under way, and the room for links', async () => {
    const { url, post, ask } = await serve(
      '--body-megabytes 1 --client-megabytes 1 --store-megabytes 0.001'.split(' '),
    );
    const body = JSON.stringify({ grammar: ' '.repeat(2 ** 20) });
    await expectProblem(await post('compile', body), 413, '1 MB', 'body-megabytes');
    await expectProblem(
      await post('links', gzipSync(body), { 'content-encoding': 'gzip' }),
      413,
      '1 MB',
      'body-megabytes',
    );
    await expectProblem(
      await post('links', { grammar: '', settings: { arguments: Array(20_000).fill(0) } }),
      413,
      'values',
    );

    const begin = (length) => {
      const headers = { 'content-type': 'application/json', ...(length && { 'content-length': length }) };
      const upload = httpRequest(`${url}api/v1/compile`, { method: 'POST', headers, agent: false });
      upload.on('error', () => {}).write('{');
      return upload;
    };
    const [early] = await once(begin(2 ** 30), 'response');
    expect([early.statusCode, JSON.parse(await text(early)).limit]).toEqual([413, 'body-megabytes']);

    const unending = begin();
    unending.write(' '.repeat(2 ** 20));
    expect((await once(unending, 'response'))[0].statusCode).toBe(413);
    unending.destroy();

    const slow = begin(2 ** 20);
    await eventually(async () => (await post('links', '{}')).status).toBe(429);
    await expectProblem(await post('links', '{}'), 429, '1 MB', 'client-megabytes');
    slow.destroy();
    await eventually(async () => (await post('links', '{}')).status).toBe(400);

    const kept = { grammar: 'a'.repeat(600) };
    const { id } = await ask('links', kept);
    await expectProblem(
      await post('links', { grammar: 'b'.repeat(600) }),
      503,
      '0.001 MB',
      'store-megabytes',
    );
    expect((await ask('links', kept)).id).toBe(id);
  });

  it('past the rate of its client, whom only a trusted proxy can name', async () => {
    const servers = await Promise.all(
      [[], ['--trust-proxy', 'loopback']].map((flags) => serve(['--requests-per-minute', '2', ...flags])),
    );
    const statuses = async ({ get }, forwarded) => {
      const seen = [];
      for (const header of forwarded)
        seen.push((await get('api/v1/info', { 'x-forwarded-for': header })).status);
      return seen;
    };
    const [direct, proxied] = servers;
    expect(await statuses(direct, ['192.0.2.1', '192.0.2.2', '192.0.2.3'])).toEqual([200, 200, 429]);
    await expectProblem(await direct.post('compile', {}), 429, '2 requests a minute', 'requests-per-minute');
    expect((await direct.get('healthz')).status).toBe(200);
    // What the client itself wrote stands before what the proxy added.
    const one = ['192.0.2.1', '192.0.2.1:4711', '192.0.2.9, 192.0.2.1'];
    expect(await statuses(proxied, [...one, '192.0.2.2'])).toEqual([200, 200, 429, 200]);
    expect(await statuses(proxied, ['2001:db8::1', '[2001:db8::2]:4711', '2001:db8::3'])).toEqual([
      200, 200, 429,
    ]);
  });
});
