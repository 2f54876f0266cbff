import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import ts from 'typescript';
import { afterAll, expect, test } from 'vitest';
import { type GenerateOptions, generateParser } from '../src/generate';
import { typeScript } from './grammars';

const GRAMMAR = typeScript(
  `number Start() : { let sum = 0, n: number; } { ( n = Item() { sum += n; } )+ <EOF> { return sum; } }
   number Item() : { let t: Token; } {
     LOOKAHEAD(Name() ( "*/" | {} | "?" ) ( "," Name() )* "=") Name() [ "*/" ] ( "," Name() )* "=" t = <NUM> #Value { return Number(t.image); }
   | try { Name() } catch (e: ParseException) { return e.line; } { return this.fallback; } }
   void Name() : {} { LOOKAHEAD({ getToken(1).kind === ID }) <ID> }`,
  {
    options: 'MULTI = true; CACHE_TOKENS = true; DEPTH_LIMIT = 50;',
    code: ' export class P { fallback = 100; }',
    tokens:
      'SKIP : { " " } TOKEN : { <NUM: (["0"-"9"])+> { matchedToken.image = image + "0"; } | <ID: (["a"-"z"])+> }',
  },
);

const root = mkdtempSync(join(tmpdir(), 'jjlab-generate-'));
afterAll(() => rmSync(root, { recursive: true }));

async function generate(options: GenerateOptions, use: string) {
  const { files, diagnostics } = await generateParser({ grammar: GRAMMAR }, options);
  expect(diagnostics.filter((it) => it.severity === 'error')).toEqual([]);
  const folder = mkdtempSync(join(root, 'out-'));
  for (const [name, text] of Object.entries({
    ...files,
    'package.json': '{"type":"module"}',
    'use.ts': use,
  })) {
    writeFileSync(join(folder, name), text);
  }
  const program = ts.createProgram([join(folder, 'use.ts')], {
    strict: true,
    noImplicitOverride: true,
    target: ts.ScriptTarget.ES2022,
    module: ts.ModuleKind.NodeNext,
    lib: ['lib.es2022.d.ts'],
    types: [],
  });
  const errors = ts
    .getPreEmitDiagnostics(program)
    .map((it) => ts.flattenDiagnosticMessageText(it.messageText, '\n'));
  return { folder, names: Object.keys(files), errors };
}

const USE = `import { P, parseTree } from './P.js';
export const sum: number = new P('a').Start();
export const name: string = parseTree('a', 'Item').name;`;

test('TypeScript output passes tsc --strict', async () => {
  const { names, errors } = await generate({ format: 'ts', tree: true }, USE);
  expect(names).toEqual(['P.ts', 'jjlab-runtime.ts']);
  expect(errors).toEqual([]);
});

test('a TypeScript module names its source map, and what tsc makes of it does not', async () => {
  const { files } = await generateParser({ grammar: GRAMMAR }, { format: 'ts', mapTo: '../P.jj' });
  expect(JSON.parse(files['P.ts.map'])).toMatchObject({ sources: ['../P.jj'], sourcesContent: [GRAMMAR] });
  expect(files['P.ts']).toMatch(/# sourceMappingURL=P\.ts\.map\n$/);
  expect(ts.transpile(files['P.ts'])).not.toContain('sourceMappingURL');
});

test('JavaScript output is typed, and parses strings, providers, streams and token managers', async () => {
  const { folder, errors } = await generate({ format: 'js', tree: true }, USE);
  expect(errors).toEqual([]);
  const load = (name: string) => import(/* @vite-ignore */ pathToFileURL(join(folder, name)).href);
  const { P, PTokenManager, PConstants, parseTree } = await load('P.js');
  const { StringCharStream, ParseException } = await load('jjlab-runtime.js');

  const pieces = ['a, b = ', '4 c'];
  const inner = new StringCharStream('a, b = 4 c');
  const methods = [
    'beginToken',
    'readChar',
    'backup',
    'getImage',
    'getSuffix',
    'getBeginLine',
    'getBeginColumn',
    'getEndLine',
    'getEndColumn',
  ];
  const ownStream = Object.fromEntries(methods.map((name) => [name, inner[name].bind(inner)]));
  const inputs = [
    'a, b = 4 c',
    { read: () => pieces.shift() ?? null },
    ownStream,
    new PTokenManager('a, b = 4 c'),
  ];
  expect(inputs.map((input) => new P(input).Start())).toEqual([140, 140, 140, 140]);

  const parser = new P('1');
  expect(() => parser.Start()).toThrow(ParseException);
  parser.ReInit('a');
  expect(parser.Start()).toBe(100);
  expect(JSON.parse(JSON.stringify(parseTree('a', 'Name')))).toMatchObject({
    name: 'Name',
    children: [{ kind: PConstants.ID, name: 'ID', image: 'a', beginColumn: 1 }],
  });
});
