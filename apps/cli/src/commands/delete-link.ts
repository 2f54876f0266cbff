import { AT_FAULT, FINE } from '../status';
import { stderr, stdout } from '../terminal';
import { type StoreFlags, withStore } from './link-store';

export function run(link: string, flags: StoreFlags): Promise<number> {
  const id = /(?:\/s\/|[?&]s=)(\w+)\/?$/.exec(link)?.[1] ?? link;
  return withStore(flags, async (store) => {
    const deleted = await store.delete(id);
    if (flags.json) await stdout.printJson({ id, deleted });
    else if (deleted) stdout.print([`Deleted the link ${id} from ${store.database.name}.`]);
    else stderr.print([`There is no link ${JSON.stringify(id)} in ${store.database.name}.`]);
    return deleted ? FINE : AT_FAULT;
  });
}
