// A case is `=== title`, a grammar, and sections that each start with `--- name`. A section pins the whole of its
// subject, and a case without `problems` has none.
import { readdirSync, readFileSync } from 'node:fs';

const FOLDER = new URL('cases/', import.meta.url);

export const CASES = readdirSync(FOLDER).flatMap((file) =>
  readFileSync(new URL(file, FOLDER), 'utf8')
    .split(/^=== /m)
    .slice(1)
    .map((source) => {
      const [head, ...sections] = source.trimEnd().split('\n--- ');
      const [title, ...lines] = head.split('\n');
      const pinned = sections.map((it) => it.split('\n')).map(([name, ...body]) => [name, body]);
      return { file, title, text: lines.join('\n'), pinned: { problems: [], ...Object.fromEntries(pinned) } };
    }),
);
