// Each file is named after the pass that it is about. A case is `=== title`, a grammar, and sections that each start with
// `--- name`. A section pins the whole of its subject, and says `none` where that is empty.
import { readdirSync, readFileSync } from 'node:fs';

const OPTIONS = /^(options \{.*\}\n)?/;

/** A grammar need not write its class, which then follows the line of its options. */
export function withClass(text: string): string {
  return text.includes('PARSER_BEGIN')
    ? text
    : text.replace(OPTIONS, '$&PARSER_BEGIN(P) class P {} PARSER_END(P)\n');
}

export const casesIn = (folder: URL) =>
  readdirSync(folder).flatMap((file) =>
    readFileSync(new URL(file, folder), 'utf8')
      .split(/^=== /m)
      .slice(1)
      .map((source) => {
        const [head, ...sections] = source.trimEnd().split('\n--- ');
        const [title, ...lines] = head.split('\n');
        const pinned: Record<string, string[]> = Object.fromEntries(
          sections.map((it) => it.split('\n')).map(([name, ...body]) => [name, body]),
        );
        return { pass: file.replace('.txt', ''), title, text: withClass(lines.join('\n')), pinned };
      }),
  );
