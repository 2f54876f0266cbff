import { readFileSync } from 'node:fs';
import { generateParser } from '@jjlab/engine/generate';
import { expect, test } from 'vitest';

// After a change to the grammar or the emitter, `npx vitest run java-parser -u` writes the file anew.
test('the parser that libs/java uses is what jjlab makes of its Java grammar', async () => {
  const grammar = readFileSync(new URL('../../../grammars/java/Java.jj', import.meta.url), 'utf8');
  const { files, diagnostics } = await generateParser({ grammar }, { format: 'ts' });
  expect(diagnostics).toEqual([]);
  const text = files['Java.ts'].replaceAll('"./jjlab-runtime.js"', '"@jjlab/runtime"');
  await expect(text).toMatchFileSnapshot('../../../libs/java/src/syntax/java-parser.generated.ts');
});
