import { copyFileSync, readdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { decodeLink } from '@jjlab/project';
import fc from 'fast-check';
import { sql } from 'kysely';
import { describe, expect, it, onTestFinished } from 'vitest';
import { backUpLinks, chooseDatabase, importLinks, LinkStore } from '../src/links';
import { contentOf, idOf } from '../src/links/link-format';
import { StoreFullError } from '../src/links/link-store';
import { newPlace, POSTGRES, startRelay } from './databases';
import {
  eventually,
  expectProblem,
  fromRoot,
  jjlab,
  readFromRoot,
  serve,
  SMALL,
  temporaryFolder,
} from './harness';

if (!POSTGRES) {
  process.stderr.write(
    'The tests on PostgreSQL are skipped, as no test cluster is running. "tools/setup/with-postgres.sh npm test" starts one.\n',
  );
}

const FROZEN = 'apps/api/test/format-1';
const AWKWARD = {
  grammar: "\ufeffa\0b\ud800\r\nc\udc00\r😀\u2028'); drop table jjlab_links; --",
  fileName: 'É.jjt',
  settings: { fields: { z: '\0', a: null } },
  files: { 'a/B.java': '\r\n' },
  input: '',
  tests: '\\u0000\n',
};

function storeAt(place, options = {}) {
  const store = new LinkStore(chooseDatabase(place), { patienceSeconds: 50, ...options });
  onTestFinished(() => store.close());
  return store;
}

async function execute({ database }, statement) {
  const db = await database.connect();
  await statement.execute(db);
  await database.disconnect(db);
}

for (const kind of ['SQLite', 'PostgreSQL']) {
  describe.skipIf(kind === 'PostgreSQL' && !POSTGRES)(`links in ${kind}`, () => {
    it('come back exactly', async () => {
      const store = storeAt(await newPlace(kind));
      const anyText = fc.string({
        unit: fc.integer({ min: 0, max: 0xffff }).map((it) => String.fromCharCode(it)),
      });
      const property = fc.asyncProperty(anyText, async (grammar) => {
        const id = await store.put(contentOf({ grammar }));
        expect(JSON.parse(String(await store.get(id)))).toEqual({ grammar });
      });
      await fc.assert(property, {
        seed: 1,
        numRuns: 30,
        examples: [[AWKWARD.grammar], ['é'.repeat(2 ** 21)]],
      });
    });

    it('stay within their room, among stores that start and write together', async () => {
      const place = await newPlace(kind);
      const stores = Array.from({ length: 6 }, () => storeAt(place, { mostBytes: 1000 }));
      await Promise.all(stores.map((store) => store.open()));
      const puts = stores.flatMap((store) =>
        [...'abcdefghijkl'].map((letter) => store.put(Buffer.alloc(100, letter))),
      );
      const outcomes = await Promise.allSettled(puts);
      const ids = new Set(outcomes.flatMap(({ value }) => value ?? []));
      expect(outcomes.filter(({ reason }) => reason && !(reason instanceof StoreFullError))).toEqual([]);
      expect([ids.size, await stores[0].storedBytes()]).toEqual([10, 1000]);

      const [id] = ids;
      expect([await stores[0].delete(id), await stores[1].delete(id), await stores[2].get(id)]).toEqual([
        true,
        false,
        undefined,
      ]);
      await stores[3].put(Buffer.alloc(100, 'z'));
    });

    it('are left alone if a newer version has changed their format', async () => {
      const store = storeAt(await newPlace(kind));
      await execute(store, sql`insert into jjlab_migrations values ('999-later', '2999-01-01T00:00:00Z')`);
      await expect(store.open()).rejects.toThrow('a newer jjlab');
    });

    it('are backed up whole, but for a damaged one', async () => {
      const store = storeAt(await newPlace(kind));
      const contents = Array.from({ length: 71 }, (_, i) => contentOf({ grammar: `${i}` }));
      await store.add(contents.map((content) => ({ id: idOf(content), content, created: '' })));
      const damaged = idOf(contents.pop());
      await execute(store, sql`update jjlab_links set content = ${contents[0]} where id = ${damaged}`);
      const folder = temporaryFolder();
      const file = join(folder, 'backup.db');
      expect(await backUpLinks(store, file)).toEqual({ copied: 70, present: 0, damaged: [damaged] });
      await expect(backUpLinks(store, file)).rejects.toThrow('exists already');

      const restored = storeAt(await newPlace(kind));
      await restored.put(contents[0]);
      expect(await importLinks(restored, file)).toEqual({ copied: 69, present: 1, damaged: [] });
      for (const content of contents) expect(await restored.get(idOf(content))).toEqual(content);
      expect(readdirSync(folder)).toEqual(['backup.db']);
    });

    it('are shared by replicas that start together, and an operator can delete one', async () => {
      const { env } = await newPlace(kind);
      const [one, other] = await Promise.all([serve([], env), serve([], env)]);
      const { id, url } = await one.ask('links', AWKWARD);
      expect(id).toMatch(/^[0-9a-f]{32}$/);
      expect(await (await other.get(`api/v1/links/${id}`)).text()).toBe(JSON.stringify(AWKWARD));
      expect((await other.ask('links', Object.fromEntries(Object.entries(AWKWARD).reverse()))).id).toBe(id);
      const kept = await other.ask('links', SMALL);

      expect((await jjlab(['delete-link', url], env)).status).toBe(0);
      await expectProblem(await other.get(`api/v1/links/${id}`), 404, 'no such link');
      expect(await (await one.get(`api/v1/links/${kept.id}`)).json()).toEqual(SMALL);
    });

    it('that were acknowledged read back after SIGKILL in the middle of writes', async () => {
      const { env } = await newPlace(kind);
      const { post, child, exited } = await serve([], env);
      const acknowledged = new Map();
      const write = async (writer) => {
        for (let i = 0; i < 200; i++) {
          const project = { grammar: `${writer} ${i} `.repeat(2000) };
          const { id } = await (await post('links', project)).json();
          if (id && acknowledged.set(id, project).size === 60) child.kill('SIGKILL');
        }
      };
      const writers = await Promise.allSettled(Array.from({ length: 8 }, (_, writer) => write(writer)));
      expect(writers.map(({ status }) => status)).not.toContain('fulfilled');
      expect(await exited).toEqual([null, 'SIGKILL']);
      const { get } = await serve([], env);
      for (const [id, project] of acknowledged)
        expect(await (await get(`api/v1/links/${id}`)).json()).toEqual(project);
    });

    it('of format 1 keep opening', async () => {
      const { env, dataFolder } = await newPlace(kind);
      const file = join(dataFolder ?? temporaryFolder(), 'links.db');
      copyFileSync(fromRoot(`${FROZEN}/links.db`), file);
      // For PostgreSQL this is the move from SQLite.
      if (!dataFolder) expect((await jjlab(['import-links', file], env)).stdout).toContain('Copied 2 links');
      const { get, ask } = await serve([], env);
      for (const { id, fragment, project } of JSON.parse(readFromRoot(`${FROZEN}/links.json`))) {
        expect(await (await get(`api/v1/links/${id}`)).json()).toEqual(project);
        expect((await ask('links', project)).id).toBe(id);
        expect(decodeLink(fragment)).toEqual(project);
      }
    });
  });
}

it('backs up a running server, refuses what is no backup, and leaves no trace of a deleted link', async () => {
  const { env, dataFolder } = await newPlace('SQLite');
  const { id } = await (await serve([], env)).ask('links', { grammar: 'regretted' });
  const [file, other] = ['backup.db', 'other'].map((name) => join(temporaryFolder(), name));
  expect(JSON.parse((await jjlab(['backup-links', file, '--json'], env)).stdout)).toEqual({
    copied: 1,
    present: 0,
    damaged: [],
  });
  expect((await jjlab(['delete-link', id], env)).status).toBe(0);
  for (const name of readdirSync(dataFolder))
    expect(readFileSync(join(dataFolder, name), 'latin1')).not.toContain('regretted');
  writeFileSync(other, 'This is not a database, whatever its name.');
  expect(
    await Promise.all([
      jjlab(['delete-link', id], env),
      jjlab(['import-links', other], env),
      jjlab(['backup-links', `${other}.db`]),
    ]),
  ).toMatchObject([
    { status: 1, stderr: expect.stringContaining('There is no link') },
    { status: 2, stderr: expect.stringContaining('is not a database of') },
    { status: 2, stderr: expect.stringContaining('There is no database') },
  ]);
});

it('waits for another writer of SQLite, and goes on afterwards', async () => {
  const place = await newPlace('SQLite');
  const [store, late] = [storeAt(place), storeAt(place)];
  await store.open();
  const other = await store.database.connect();
  await sql`begin`.execute(other);
  const puts = Promise.all([store.put(contentOf(SMALL)), late.put(contentOf(AWKWARD))]);
  expect(await Promise.race([puts, sleep(200, 'waiting')])).toBe('waiting');
  await sql`commit`.execute(other);
  expect(await puts).toEqual([SMALL, AWKWARD].map((project) => idOf(contentOf(project))));
  await other.destroy();
});

it('acknowledges nothing while the folder of SQLite is gone, and goes on when it is back', async () => {
  const [dataFolder, elsewhere] = ['data', 'elsewhere'].map((name) => join(temporaryFolder(), name));
  const store = storeAt({ dataFolder });
  const id = await store.put(contentOf(SMALL));
  renameSync(dataFolder, elsewhere);
  await expect(store.put(contentOf(AWKWARD))).rejects.toThrow('its file has gone');
  await expect(store.get(id)).rejects.toThrow('its file has gone');
  renameSync(elsewhere, dataFolder);
  expect(await store.get(id)).toEqual(contentOf(SMALL));
});

it.skipIf(!POSTGRES)(
  'answers 503 for links while PostgreSQL is away, compiles meanwhile, and recovers',
  async () => {
    const relay = await startRelay((await newPlace('PostgreSQL')).databaseUrl);
    const { get, post, ask, metric, log } = await serve([], { DATABASE_URL: relay.url });
    const id = idOf(contentOf(SMALL));
    // It is away at the start, then goes with a reset, and then without a word.
    for (const outage of ['down', 'down', 'silent']) {
      relay.set(outage);
      const [writing, reading, readiness, linkReadiness, compiled, stored] = await Promise.all([
        post('links', { grammar: outage }),
        get(`api/v1/links/${id}`),
        get('readyz'),
        get('readyz/links'),
        ask('compile', { grammar: SMALL.grammar }),
        metric('jjlab_links_stored_bytes'),
      ]);
      for (const response of [writing, reading, linkReadiness])
        await expectProblem(response, 503, 'unavailable');
      expect([await readiness.json(), compiled.ok, stored]).toEqual([
        { status: 'degraded', links: 'unavailable' },
        true,
        -1,
      ]);
      relay.set('up');
      await eventually(async () => (await post('links', SMALL)).status).toBe(200);
      expect(await (await get(`api/v1/links/${id}`)).json()).toEqual(SMALL);
    }
    expect(log()).toMatch(/Cannot use the links in PostgreSQL at 127[^]*is back/);
  },
);
