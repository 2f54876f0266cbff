import { readdirSync, readFileSync } from 'node:fs';
import { compileGrammar } from '@jjlab/engine';
import { expect, test } from 'vitest';

// Each NAME.out is what `java NAME.java` prints on Java 17. These hold Java that JavaCC 7 cannot read.
const folder = new URL('../programs/', import.meta.url);
const names = readdirSync(folder).flatMap((name) => /^(.*)\.java$/.exec(name)?.[1] ?? []);

test.each(names)('%s prints what it does on a JVM', async (name) => {
  const read = (extension: string) => readFileSync(new URL(`${name}.${extension}`, folder), 'utf8');
  const grammar = `PARSER_BEGIN(P) class P {} PARSER_END(P) void Start() : {} { { ${name}.main(new String[0]); } }`;
  const { runner, diagnostics } = await compileGrammar({
    grammar,
    files: { [`${name}.java`]: read('java') },
  });
  expect(diagnostics).toEqual([]);
  const { output, error, assumptions } = runner!.parse('');
  expect({ output, error, assumptions }).toEqual({ output: read('out'), error: undefined, assumptions: [] });
});
