import { homedir } from 'node:os';
import { isAbsolute, join, resolve } from 'node:path';
import type { Database } from './database';
import { postgresDatabase } from './postgres';
import { sqliteDatabase } from './sqlite';

export interface LinkPlace {
  /** Of PostgreSQL. It wins over the folder. */
  databaseUrl?: string;
  /** Of the SQLite file. */
  dataFolder?: string;
}

/** Connects to nothing yet. */
export function chooseDatabase({ databaseUrl, dataFolder }: LinkPlace): Database {
  return databaseUrl
    ? postgresDatabase(databaseUrl)
    : sqliteDatabase(resolve(dataFolder ?? usersFolder(), 'links.db'));
}

/** Links must not depend on where the server happens to be started. */
function usersFolder(): string {
  const named = [process.env.XDG_DATA_HOME, process.env.LOCALAPPDATA].find(
    (path) => path && isAbsolute(path),
  );
  return join(named ?? join(homedir(), '.local', 'share'), 'jjlab');
}
