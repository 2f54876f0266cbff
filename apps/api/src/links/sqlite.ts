import { accessSync, closeSync, constants, existsSync, mkdirSync, openSync } from 'node:fs';
import { dirname } from 'node:path';
import { Kysely, sql, type SqliteDatabase, SqliteDialect, type SqliteStatement } from 'kysely';
import type { Connection, Database, Tables } from './database';
import { migrate } from './migrations';

/**
 * libsql works on the event loop, so it never waits for a lock: it fails at once, and the store tries again.
 * Without `wal` the database is always one file, as a backup should be.
 */
export function sqliteDatabase(file: string, { wal = true } = {}): Database {
  return {
    name: file,
    isAbsent: () => !existsSync(file),
    async connect() {
      provideFile(file);
      const { default: Libsql } = await import('libsql');
      const db = new Kysely<Tables>({
        dialect: new SqliteDialect({ database: lockingEarly(new Libsql(file)) }),
      });
      try {
        const pragmas = [
          `journal_mode = ${wal ? 'wal' : 'delete'}`,
          'synchronous = full',
          'fullfsync = on',
          'secure_delete = on',
        ];
        for (const pragma of pragmas) await sql.raw(`pragma ${pragma}`).execute(db);
        await sql`begin`.execute(db);
        await migrate(db, { bytesType: 'blob' });
        await sql`commit`.execute(db);
        return db;
      } catch (error) {
        await sql`rollback`.execute(db).catch(() => undefined);
        await db.destroy();
        throw error;
      }
    },
    async disconnect(db: Connection) {
      // libsql really closes only when its statements have been collected, too late to fold the log into the file.
      await sql`pragma wal_checkpoint(truncate)`.execute(db).finally(() => db.destroy());
    },
    write: (db, work) => db.transaction().execute(work),
    isBusy: (error) => /^SQLITE_(BUSY|LOCKED)/.test(String((error as { code?: string }).code)),
  };
}

/**
 * libsql leaves a prepared statement active when it meets a lock, and nothing can be committed after that. So whatever
 * takes a lock goes through `exec`, which cleans up, and a transaction takes its lock at the start.
 */
function lockingEarly(db: SqliteDatabase & { exec(text: string): unknown }): SqliteDatabase {
  return {
    close: () => db.close(),
    get inTransaction() {
      return db.inTransaction;
    },
    prepare(text) {
      if (!/^(begin|commit|pragma)\b/.test(text)) return db.prepare(text);
      const run = (): never[] => (db.exec(text === 'begin' ? 'begin immediate' : text), []);
      return { reader: true, all: run } as unknown as SqliteStatement;
    },
  };
}

/** Links are private, so only the owner may read the file. The system's errors also say more than SQLite's. */
function provideFile(file: string): void {
  mkdirSync(dirname(file), { recursive: true });
  accessSync(dirname(file), constants.W_OK);
  // Closing any descriptor of a file drops the locks that this process holds on it.
  if (existsSync(file)) accessSync(file, constants.W_OK);
  else closeSync(openSync(file, 'a', 0o600));
}

/** Copies a database as it is at one moment, and changes nothing in it. Gives false if it holds no links of jjlab. */
export async function snapshotSqlite(file: string, copy: string): Promise<boolean> {
  const { default: Libsql } = await import('libsql');
  const db = new Libsql(file);
  try {
    db.exec('pragma busy_timeout = 5000');
    if (db.prepare("select 1 from sqlite_master where name = 'jjlab_links'").all().length === 0) return false;
    db.prepare('vacuum into ?').run([copy]);
    return true;
  } catch (error) {
    if ((error as { code?: string }).code === 'SQLITE_NOTADB') return false;
    throw error;
  } finally {
    db.close();
  }
}
