// The built jjlab/lucene, as a user gets it.
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { transform } from 'sucrase';
import { build } from 'vite';
import { expect, it } from 'vitest';

const ENTRY = fileURLToPath(new URL('../../dist/cli/lucene.js', import.meta.url));

it('is below 20 kB, minified and gzipped', async () => {
  const { output } = await build({
    configFile: false,
    logLevel: 'silent',
    build: { write: false, rolldownOptions: { input: ENTRY, preserveEntrySignatures: 'strict' } },
  });
  expect(output[0].exports).toContain('StandardQueryParser');
  expect(gzipSync(output[0].code).length).toBeLessThan(20_000);
});

const examples = ['lucene.md', 'lucene-standard.md'].flatMap((page) => {
  const text = readFileSync(new URL(`../../docs/${page}`, import.meta.url), 'utf8');
  return [...text.matchAll(/```ts\n([^]*?)```/g)].map(([, code], index) => [page, index + 1, code]);
});

it.each(examples)('gives what %s says in its example %d', async (_page, _number, code) => {
  const lucene = await import(/* @vite-ignore */ ENTRY);
  const checked = code
    .replace(/^import .*/gm, '')
    .replace(/^(\S.*); \/\/ (.*)$/gm, (_, call, said) => `check(() => ${call}, ${JSON.stringify(said)});`);
  const check = (call, said) =>
    said.startsWith('throws: ') ? expect(call).toThrow(said.slice(8)) : expect(String(call())).toBe(said);
  expect.hasAssertions();
  const script = transform(checked, { transforms: ['typescript'] }).code;
  new Function('check', ...Object.keys(lucene), script)(check, ...Object.values(lucene));
});
