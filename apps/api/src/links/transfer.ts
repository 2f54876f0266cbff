// A backup is an SQLite file of the same format as the embedded database, whichever database it is made from.
import { randomUUID } from 'node:crypto';
import { existsSync } from 'node:fs';
import { mkdtemp, rename, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { StoreError } from './database';
import { idOf } from './link-format';
import { LinkStore, reasonOf } from './link-store';
import { snapshotSqlite, sqliteDatabase } from './sqlite';

/** A link can take megabytes. */
const BATCH_SIZE = 32;
export const OPERATOR_PATIENCE = { patienceSeconds: 30 };

export interface Transfer {
  copied: number;
  /** Those that the target had already. */
  present: number;
  /** The ids of those whose content does not fit its hash. They are left out. */
  damaged: string[];
}

async function copyLinks(source: LinkStore, target: LinkStore): Promise<Transfer> {
  const transfer: Transfer = { copied: 0, present: 0, damaged: [] };
  await target.open();
  for await (const batch of source.batches(BATCH_SIZE)) {
    const whole = batch.filter(({ id, content }) => idOf(content) === id);
    const copied = whole.length > 0 ? await target.add(whole) : 0;
    transfer.copied += copied;
    transfer.present += whole.length - copied;
    transfer.damaged.push(...batch.filter((link) => !whole.includes(link)).map(({ id }) => id));
  }
  return transfer;
}

/** The file appears only when it is complete. Servers may go on meanwhile. */
export async function backUpLinks(store: LinkStore, file: string): Promise<Transfer> {
  if (store.database.isAbsent()) throw new StoreError(`There is no database at ${store.database.name}.`);
  if (existsSync(file)) throw new StoreError(`${file} exists already. A backup never replaces a file.`);
  const partial = `${file}.${randomUUID()}.partial`;
  const backup = new LinkStore({ ...sqliteDatabase(partial, { wal: false }), name: file }, OPERATOR_PATIENCE);
  try {
    const transfer = await copyLinks(store, backup).finally(() => backup.close());
    await rename(partial, file);
    return transfer;
  } finally {
    if (existsSync(partial)) await rm(partial);
  }
}

/** Takes a backup, or the database of a server that may be running. It can be repeated, and changes nothing in the file. */
export async function importLinks(store: LinkStore, file: string): Promise<Transfer> {
  if (!existsSync(file)) throw new StoreError(`There is no file ${file}.`);
  const folder = await mkdtemp(join(tmpdir(), 'jjlab-'));
  // An older format is brought up to date in the copy.
  const copy = join(folder, 'links.db');
  const source = new LinkStore({ ...sqliteDatabase(copy, { wal: false }), name: file }, OPERATOR_PATIENCE);
  try {
    const holdsLinks = await snapshotSqlite(file, copy).catch((error: unknown) => {
      throw new StoreError(`Cannot read ${file}: ${reasonOf(error)}.`);
    });
    if (!holdsLinks) throw new StoreError(`${file} is not a database of jjlab's links.`);
    return await copyLinks(source, store);
  } finally {
    await source.close();
    await rm(folder, { recursive: true, force: true });
  }
}
