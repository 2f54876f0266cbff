import { setTimeout as sleep } from 'node:timers/promises';
import { sql } from 'kysely';
import { type Connection, type Database, StoreError, type Tables } from './database';
import { idOf, isId } from './link-format';

export type StoredLink = Tables['jjlab_links'];

export class StoreFullError extends Error {
  override name = 'StoreFullError';
}

interface StoreOptions {
  /** Of all contents together. */
  mostBytes?: number;
  /** How long one operation may take. */
  patienceSeconds?: number;
  /** Told when the database goes away, and with nothing when it is back. */
  onChange?: (error?: StoreError) => void;
}

const BUSY_MILLISECONDS = 20;
const PROBE_SECONDS = 0.5;

/** Connects on demand, and again after any failure. Every method may reject with a `StoreError`. */
export class LinkStore {
  private connection: Promise<Connection> | undefined;
  private hasFailed = false;
  private hasWorked = false;

  constructor(
    readonly database: Database,
    private readonly options: StoreOptions = {},
  ) {}

  /** Creates the database if there is none. */
  async open(): Promise<void> {
    await this.use(() => Promise.resolve());
  }

  /** Resolves to the id once the link is durable. A content that is there already takes no room. */
  async put(content: Uint8Array): Promise<string> {
    const id = idOf(content);
    await this.add([{ id, content, created: new Date().toISOString() }]);
    return id;
  }

  /** Adds all or none, and gives how many were new. */
  add(links: StoredLink[]): Promise<number> {
    const { mostBytes = Infinity } = this.options;
    return this.write(async (db) => {
      const inserted = await db
        .insertInto('jjlab_links')
        .values(links)
        .onConflict((conflict) => conflict.doNothing())
        .returning(sizeOfContent)
        .execute();
      if (inserted.length > 0 && (await changeUsage(db, inserted, 1)) > mostBytes) throw new StoreFullError();
      return inserted.length;
    });
  }

  async get(id: string): Promise<Buffer | undefined> {
    if (!isId(id) || this.isYetToBeMade) return undefined;
    const row = await this.use((db) =>
      db.selectFrom('jjlab_links').select('content').where('id', '=', id).executeTakeFirst(),
    );
    return row && Buffer.from(row.content);
  }

  /** Gives whether there was such a link. */
  async delete(id: string): Promise<boolean> {
    if (!isId(id) || this.isYetToBeMade) return false;
    return this.write(async (db) => {
      const deleted = await db
        .deleteFrom('jjlab_links')
        .where('id', '=', id)
        .returning(sizeOfContent)
        .execute();
      await changeUsage(db, deleted, -1);
      return deleted.length > 0;
    });
  }

  async storedBytes(): Promise<number> {
    if (this.isYetToBeMade) return 0;
    const { bytes } = await this.use((db) =>
      db.selectFrom('jjlab_usage').select('bytes').executeTakeFirstOrThrow(),
    );
    return Number(bytes);
  }

  /** Never rejects, and is quicker than the second that a probe is commonly given. */
  answersQuickly(): Promise<boolean> {
    return inTime(this.storedBytes(), PROBE_SECONDS).then(
      () => true,
      () => false,
    );
  }

  /** For the operator's commands; no route lists links. Those that are added meanwhile may be left out. */
  async *batches(size: number): AsyncGenerator<StoredLink[]> {
    for (let after = ''; ;) {
      const rows = await this.use((db) =>
        db.selectFrom('jjlab_links').selectAll().where('id', '>', after).orderBy('id').limit(size).execute(),
      );
      if (rows.length === 0) return;
      yield rows.map((row) => ({ ...row, content: Buffer.from(row.content) }));
      after = rows[rows.length - 1].id;
    }
  }

  async close(): Promise<void> {
    const { connection } = this;
    this.connection = undefined;
    const closing = connection?.then((db) => this.database.disconnect(db));
    await inTime(Promise.resolve(closing), this.patienceSeconds).catch(() => undefined);
  }

  private write<Result>(work: (transaction: Connection) => Promise<Result>): Promise<Result> {
    return this.use((db) => this.database.write(db, work));
  }

  private async use<Result>(work: (db: Connection) => Promise<Result>): Promise<Result> {
    let { connection } = this;
    try {
      // What is written to a file that has been removed is lost, and a new one would deny the links of the old.
      if (this.hasWorked && this.database.isAbsent()) throw new Error('its file has gone');
      connection = this.connection ??= this.whenFree(() => this.database.connect());
      const working = connection.then((db) => this.whenFree(() => work(db)));
      const result = await inTime(working, this.patienceSeconds);
      if (this.hasFailed) this.options.onChange?.();
      this.hasFailed = false;
      this.hasWorked = true;
      return result;
    } catch (cause) {
      if (cause instanceof StoreFullError) throw cause;
      // Its sockets may lead nowhere now.
      if (this.connection === connection) void this.close();
      const error = new StoreError(`Cannot use the links in ${this.database.name}: ${reasonOf(cause)}.`);
      if (!this.hasFailed) this.options.onChange?.(error);
      this.hasFailed = true;
      throw error;
    }
  }

  private get isYetToBeMade(): boolean {
    return !this.hasWorked && this.database.isAbsent();
  }

  private get patienceSeconds(): number {
    return this.options.patienceSeconds ?? 5;
  }

  private async whenFree<Result>(attempt: () => Promise<Result>): Promise<Result> {
    const deadline = performance.now() + this.patienceSeconds * 1000;
    for (;;) {
      try {
        return await attempt();
      } catch (error) {
        if (!this.database.isBusy(error) || performance.now() > deadline) throw error;
        await sleep(BUSY_MILLISECONDS * (0.5 + Math.random()));
      }
    }
  }
}

function inTime<Result>(work: Promise<Result>, seconds: number): Promise<Result> {
  return new Promise((resolve, reject) => {
    const timer = setTimeout(
      () => reject(new Error(`it did not answer within ${seconds} seconds`)),
      seconds * 1000,
    );
    void work.then(resolve, reject).finally(() => clearTimeout(timer));
  });
}

const sizeOfContent = sql<number>`length(content)`.as('size');

/** Gives the new sum. Its row stays locked until the commit, which keeps the sum right among replicas. */
async function changeUsage(db: Connection, links: { size: number }[], sign: 1 | -1): Promise<number> {
  const change = sign * links.reduce((sum, { size }) => sum + size, 0);
  const { bytes } = await db
    .updateTable('jjlab_usage')
    .set((row) => ({ bytes: row('bytes', '+', change) }))
    .returning('bytes')
    .executeTakeFirstOrThrow();
  return Number(bytes);
}

const REASONS: Record<string, string> = {
  EACCES: 'it or its folder is not writable',
  EPERM: 'it or its folder is not writable',
  EROFS: 'its folder is on a read-only file system',
  EEXIST: 'a file is in the place of its folder',
  ENOTDIR: 'a file is in the place of its folder',
  ECONNREFUSED: 'nothing is listening there',
};

export function reasonOf(error: unknown): string {
  const { code = '', message } = error as NodeJS.ErrnoException;
  return REASONS[code] ?? (message || code);
}
