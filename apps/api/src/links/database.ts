import type { Kysely } from 'kysely';

export interface Tables {
  /** `content` is the project as JSON in UTF-8, which escapes what text columns lose: NUL and lone surrogates. */
  jjlab_links: { id: string; content: Uint8Array; created: string };
  /** One row: the sum of the sizes of all contents. */
  jjlab_usage: { bytes: number };
}

export type Connection = Kysely<Tables>;

/** What differs between SQLite and PostgreSQL. */
export interface Database {
  /** For messages. It holds no password. */
  readonly name: string;
  /** True while there is no database, which connecting would create. */
  isAbsent(): boolean;
  /** Brings the tables up to date too. */
  connect(): Promise<Connection>;
  disconnect(connection: Connection): Promise<void>;
  /** A transaction that is on disk when this resolves. */
  write<Result>(connection: Connection, work: (transaction: Connection) => Promise<Result>): Promise<Result>;
  /** Whether an error only says that another process is writing. */
  isBusy(error: unknown): boolean;
}

/** The links cannot be reached or kept. Its message is for the operator. */
export class StoreError extends Error {
  override name = 'StoreError';
}
