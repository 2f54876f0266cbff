import { importLinks } from '@jjlab/api/links';
import { reportTransfer, type StoreFlags, withStore } from './link-store';

export function run(file: string, flags: StoreFlags): Promise<number> {
  return withStore(flags, async (store) =>
    reportTransfer(await importLinks(store, file), file, store.database.name, flags),
  );
}
