// What the operator's commands share.
import {
  chooseDatabase,
  type LinkPlace,
  LinkStore,
  OPERATOR_PATIENCE,
  StoreError,
  type Transfer,
} from '@jjlab/api/links';
import { plural } from '../print/style';
import { AT_FAULT, FINE, UsageError } from '../status';
import { stderr, stdout } from '../terminal';
import type { Flags } from './flags';

export interface StoreFlags extends Flags {
  data?: string;
}

export function linkPlaceOf({ data }: StoreFlags): LinkPlace {
  return { databaseUrl: process.env.DATABASE_URL || undefined, dataFolder: data };
}

export async function withStore(
  flags: StoreFlags,
  work: (store: LinkStore) => Promise<number>,
): Promise<number> {
  const place = linkPlaceOf(flags);
  if (place.databaseUrl && place.dataFolder)
    stderr.print(['DATABASE_URL is set, so the data folder is not used.']);
  try {
    const store = new LinkStore(chooseDatabase(place), OPERATOR_PATIENCE);
    return await work(store).finally(() => store.close());
  } catch (error) {
    throw error instanceof StoreError ? new UsageError(error.message) : error;
  }
}

export async function reportTransfer(
  transfer: Transfer,
  from: string,
  to: string,
  { json }: Flags,
): Promise<number> {
  const { copied, present, damaged } = transfer;
  const others = present > 0 ? `, which had ${present} more of them already` : '';
  if (json) await stdout.printJson(transfer);
  else stdout.print([`Copied ${plural(copied, 'link')} from ${from} to ${to}${others}.`]);
  stderr.print(damaged.map((id) => `The link ${JSON.stringify(id)} is damaged, and was left out.`));
  return damaged.length > 0 ? AT_FAULT : FINE;
}
