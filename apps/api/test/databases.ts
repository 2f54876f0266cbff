import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { connect, createServer } from 'node:net';
import pg from 'pg';
import { onTestFinished } from 'vitest';
import { temporaryFolder } from './harness';

/** A throw-away cluster, as tools/setup/with-postgres.sh starts one. It is never DATABASE_URL. */
export const POSTGRES = process.env.JJLAB_TEST_POSTGRES;

async function inPostgres(url, statement) {
  const client = new pg.Client(url);
  await client.connect();
  try {
    return (await client.query(statement)).rows;
  } finally {
    await client.end();
  }
}

/** A new, empty database: as options of the store, and as the environment of the command. */
export async function newPlace(kind) {
  if (kind === 'SQLite') {
    const dataFolder = temporaryFolder();
    return { dataFolder, env: { JJLAB_DATA: dataFolder } };
  }
  const name = `test_${randomUUID().replaceAll('-', '')}`;
  await inPostgres(POSTGRES, `create database ${name}`);
  const databaseUrl = new URL(name, POSTGRES).href;
  return { databaseUrl, env: { DATABASE_URL: databaseUrl } };
}

/** Stands between a server and PostgreSQL. While it is `down` it drops connections, and while `silent` it swallows all. */
export async function startRelay(databaseUrl) {
  const url = new URL(databaseUrl);
  const target = { host: url.hostname, port: Number(url.port) };
  const sockets = new Set();
  let state = 'down';
  const relay = createServer((near) => {
    if (state === 'down') return near.destroy();
    const far = connect(target);
    for (const [from, to] of [
      [near, far],
      [far, near],
    ]) {
      sockets.add(from);
      from.on('data', (data) => state === 'up' && to.write(data));
      from.on('error', () => {}).on('close', () => to.destroy());
    }
  });
  const set = (next) => {
    state = next;
    if (next === 'down') for (const socket of sockets) socket.destroy();
  };
  await once(relay.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => (set('down'), void relay.close()));
  url.port = String(relay.address().port);
  return { url: url.href, set };
}
