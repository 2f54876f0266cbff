// A released migration is never changed. `test/format-1` holds a database that every version must open.
import { type Migration, Migrator, sql } from 'kysely';
import { type Connection, StoreError } from './database';

interface Flavour {
  bytesType: 'blob' | 'bytea';
  /** Without it, Kysely takes a table of the same name in any other schema for its own. */
  schema?: string;
}

function migrationsFor({ bytesType }: Flavour): Record<string, Migration> {
  return {
    '001-links': {
      async up(db) {
        await db.schema
          .createTable('jjlab_links')
          .addColumn('id', 'text', (column) => column.primaryKey().notNull())
          .addColumn('created', 'text', (column) => column.notNull())
          .addColumn('content', bytesType, (column) => column.notNull())
          .execute();
        await db.schema
          .createTable('jjlab_usage')
          .addColumn('bytes', 'bigint', (column) => column.notNull())
          .execute();
        await sql`insert into jjlab_usage values (0)`.execute(db);
      },
    },
  };
}

/** On PostgreSQL, Kysely takes a lock and a transaction for this. On SQLite the caller must. */
export async function migrate(db: Connection, flavour: Flavour): Promise<void> {
  const { error } = await new Migrator({
    db,
    provider: { getMigrations: () => Promise.resolve(migrationsFor(flavour)) },
    migrationTableName: 'jjlab_migrations',
    migrationLockTableName: 'jjlab_migrations_lock',
    migrationTableSchema: flavour.schema,
  }).migrateToLatest();
  if (error instanceof Error && /previously executed migration .* is missing/.test(error.message))
    throw new StoreError('a newer jjlab has changed its format');
  if (error) throw error as Error;
}
