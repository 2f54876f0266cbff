import { Kysely, PostgresDialect, sql } from 'kysely';
import { type Database, StoreError, type Tables } from './database';
import { migrate } from './migrations';

const CONNECT_MILLISECONDS = 3000;
/** Longer than the store waits. It frees a connection whose peer has silently gone. */
const QUERY_MILLISECONDS = 30_000;

export function postgresDatabase(url: string): Database {
  if (!/^postgres(ql)?:\/\//.test(url))
    throw new StoreError(
      'DATABASE_URL must start with postgres:// or postgresql://. Unset it to use SQLite.',
    );
  const place = URL.parse(url);
  return {
    name: place ? `PostgreSQL at ${place.host}${place.pathname}` : 'PostgreSQL',
    isAbsent: () => false,
    async connect() {
      const { default: pg } = await import('pg');
      const pool = new pg.Pool({
        connectionString: url,
        fallback_application_name: 'jjlab',
        connectionTimeoutMillis: CONNECT_MILLISECONDS,
        query_timeout: QUERY_MILLISECONDS,
        keepAlive: true,
        allowExitOnIdle: true,
      });
      // A lost connection is an event, which would end the process if nobody listened. The next query reports it.
      pool.on('error', () => undefined).on('connect', (client) => client.on('error', () => undefined));
      const db = new Kysely<Tables>({ dialect: new PostgresDialect({ pool }) });
      try {
        const { rows } = await sql<{ schema: string | null }>`select current_schema() as schema`.execute(db);
        await migrate(db, { bytesType: 'bytea', schema: rows[0].schema ?? undefined });
        return db;
      } catch (error) {
        void db.destroy().catch(() => undefined);
        throw error;
      }
    },
    disconnect: (db) => db.destroy(),
    write: (db, work) =>
      db.transaction().execute(async (transaction) => {
        // The commit must wait for the disk, and a replica that vanishes must not keep its locks.
        await sql`select
          set_config('synchronous_commit', replace(current_setting('synchronous_commit'), 'off', 'on'), true),
          set_config('idle_in_transaction_session_timeout', '10s', true)`.execute(transaction);
        return work(transaction);
      }),
    isBusy: () => false,
  };
}
