import { readFileSync } from 'node:fs';
import { generateParser } from '@jjlab/engine/generate';
import { expect, test } from 'vitest';

// After a change to a grammar or the emitter, `npx vitest run lucene-parsers -u` writes the files anew.
test.each([
  ['classic', 'lucene', 'Lucene'],
  ['standard', 'lucene-standard', 'LuceneStandard'],
])('the %s parser of libs/lucene is what jjlab makes of its grammar', async (folder, id, name) => {
  const grammar = readFileSync(new URL(`../../grammars/${id}/${name}.jj`, import.meta.url), 'utf8');
  const { files, diagnostics } = await generateParser({ grammar }, { format: 'ts' });
  expect(diagnostics).toEqual([]);
  const text = files[`${name}.ts`].replaceAll('"./jjlab-runtime.js"', '"@jjlab/runtime"');
  await expect(text).toMatchFileSnapshot(`../../libs/lucene/src/${folder}/parser.generated.ts`);
});
