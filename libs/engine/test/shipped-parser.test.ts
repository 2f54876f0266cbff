import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import type { Settings } from '@jjlab/model';
import ts from 'typescript';
import { build, type Rolldown } from 'vite';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { generateParser } from '../src/generate';
import { java, TOKENS, typeScript } from './grammars';

const JSON_GRAMMAR = readFileSync(new URL('../../../grammars/json/Json.jj', import.meta.url), 'utf8');
const SUMS = `Start() #Start : {} { Sum() <EOF> { return jjtThis; } }
  void Sum() #void : {} { Num() ( "+" Num() #Add(2) )* }
  void Num() : {} { <NUM> { jjtThis.jjtSetValue(token.image); } }`;
const BYTES = `${TOKENS} TOKEN : { <BLOB: ":"> { input_stream.readBytes(1); } }`;

const GRAMMARS: Record<string, [grammar: string, settings?: Settings, tree?: boolean]> = {
  Json: [JSON_GRAMMAR],
  Second: [JSON_GRAMMAR.replaceAll('Json)', 'Second)').replace('class Json', 'class Second')],
  Tree: [JSON_GRAMMAR.replaceAll('Json)', 'Tree)').replace('class Json', 'class Tree'), {}, true],
  TsSums: [typeScript(`ASTStart ${SUMS}`, { options: 'MULTI = true;' })],
  JavaSums: [java(`ASTStart ${SUMS}`, { options: 'MULTI = true; VISITOR = true;' })],
  Bare: [
    java('int Math() : { int n = 3; } { <ID> { return n * n; } }', {
      options: 'MULTI = true; NODE_PREFIX = "";',
    }),
  ],
  Odd: [
    typeScript(
      `void S() : {} { ( LOOKAHEAD(Skip()) Skip() | <ID> ) try { <BLOB> } catch (e: ParseException) {} [ Maybe() ] }
       void Maybe() : {} { <NUM> { if (token.image === '0') return; } <ID> }
       JAVACODE void Skip() { getNextToken(); }`,
      { options: 'DEBUG_LOOKAHEAD = true; DEBUG_TOKEN_MANAGER = true;', tokens: BYTES },
    ),
    { stream: 'binary' },
    true,
  ],
  Doubling: [
    typeScript(
      `void E() : {} { LOOKAHEAD(T() "=") T() "=" T() | T() }
       void T() : {} { "(" E() ")" | LOOKAHEAD({ Math.random() < 1 }) <ID> | <NUM> }`,
    ),
  ],
  Fed: [
    typeScript('void S() : {} { <A> <EOF> }', { options: 'USER_TOKEN_MANAGER = true;', tokens: '' }),
    {},
    true,
  ],
  JavaFed: [
    java('String S() : {} { <A> { return ((Token) (Object) token).image; } }', {
      options: 'USER_TOKEN_MANAGER = true;',
      tokens: '',
    }),
  ],
  Greedy: [java('void S() : {} { { int[] all = new int[2000000000]; } }')],
  Lexer: [typeScript('', { options: 'BUILD_PARSER = false; JAVA_UNICODE_ESCAPE = true;' })],
  Own: [
    typeScript('void S() : {} { <ID> { token_source.input_stream.count++; } }', {
      code: ' export class Counting extends SimpleCharStream implements CharStream { count = 0; }',
    }),
    { stream: { class: 'Counting', tabSize: 2 } },
  ],
};

const USE = `
import * as jj from './jjlab-runtime.js';
import { parseTree, type TreeTreeNode, type TreeTreeVisitor } from './Tree.js';
import * as T from './TsSums.js';
import * as J from './JavaSums.js';
import * as Bare from './Bare.js';
import * as Odd from './Odd.js';
import { Fed, FedConstants } from './Fed.js';
import { JavaFed } from './JavaFed.js';
import { LexerTokenManager } from './Lexer.js';
import { Own } from './Own.js';

const keys: TreeTreeVisitor<string[], string> = {
  visitMember: (node, path) => [path + node.child('STRING').image, ...(node.child('Value').accept(keys, '.') ?? [])],
  visitJsonObject: (node, path) => node.childrenNamed('Member').flatMap((it) => it.accept(keys, path)),
};
const root = parseTree(' {"a": {"b": 1}, "c": []} ');
const value: TreeTreeNode<'Value'> = root.child('Value');
const kinds: string[] = [];
root.accept({ token: (token) => void kinds.push(token.name) });
export const tree = [root.accept(keys, ''), value.beginOffset, value.endOffset, kinds.length, value.child('NULL')];

export function typesOnly(): unknown[] {
  const odd = Odd.parseTree(new Uint8Array(1), 'Maybe');
  const anything: string | undefined = Odd.parseTree('', 'Skip').child('S')?.name;
  return [
    anything,
    odd.child('NUM').image,
    // @ts-expect-error An action may return before it.
    odd.child('ID').image,
    // @ts-expect-error A Value need not be an object.
    value.child('JsonObject').name,
    // @ts-expect-error A Document has no such child.
    root.child('Member'),
    // @ts-expect-error There is no such production.
    { visitMembr() {} } satisfies TreeTreeVisitor,
    // @ts-expect-error There is no such node.
    { visitSum() {} } satisfies T.TsSumsVisitor,
    // @ts-expect-error It has no token manager.
    new Fed('text'),
  ];
}

class Total extends T.TsSumsDefaultVisitor<number> {
  override visitStart(node: T.ASTStart): number { return node.jjtGetChild(0).jjtAccept(this); }
  override visitAdd(node: T.ASTAdd): number { return node.children[0].jjtAccept(this) + node.children[1].jjtAccept(this); }
  override visitNum(node: T.ASTNum): number { return Number(node.value); }
}
const total: J.JavaSumsVisitor<number> = {
  visit: (node) => node.jjtGetChild(0).jjtAccept(total),
  visitAdd: (node) => node.jjtGetChild(0).jjtAccept(total) + node.jjtGetChild(1).jjtAccept(total),
  visitNum: (node) => Number(node.jjtGetValue()),
};
const [ts, java] = [new T.TsSums(' 1 + 2 + 39 ').Start(), new J.JavaSums(' 1 + 2 + 39 ').Start()];
const [tsAdd, javaAdd] = [ts.jjtGetChild(0).jjtGetChild(0), java.jjtGetChild(0).jjtGetChild(0)];
export const asts = [
  [ts.jjtAccept(new Total()), tsAdd instanceof T.ASTAdd, tsAdd.beginOffset, tsAdd.endOffset],
  [java.jjtAccept(total), javaAdd instanceof J.ASTAdd, javaAdd.beginOffset, javaAdd.endOffset],
];

const feed = (): jj.TokenSource => ({
  getNextToken: () => Object.assign(new jj.Token(FedConstants.A, 'a'), { beginLine: 2, beginOffset: 5, endOffset: 6 }),
});
let thrown: unknown;
try { new Fed(feed()).S(); } catch (error) { thrown = error; }
export const error = thrown;
const bare = new Bare.Bare('a');
export const others = [
  bare.Math() === 9 && bare.jjtree.rootNode() instanceof Bare.Math,
  error instanceof jj.ParseException && error instanceof Error,
  new JavaFed(feed()).S(),
  new LexerTokenManager('\\\\u0061b').getNextToken().endOffset,
  new Own('a').token_source.input_stream.getTabSize(),
];
`;

const folder = mkdtempSync(join(tmpdir(), 'jjlab-shipped-'));
const written = new Map<string, string>();
afterAll(() => rmSync(folder, { recursive: true }));

async function generate(name: string) {
  const [grammar, settings, tree] = GRAMMARS[name];
  const source = { grammar: grammar.replace(/(?<=\(|class )P\b/g, name), settings };
  const { files, diagnostics } = await generateParser(source, { format: 'ts', tree });
  expect(diagnostics.filter((it) => it.severity === 'error')).toEqual([]);
  return files;
}

beforeAll(async () => {
  for (const name of Object.keys(GRAMMARS))
    for (const [file, text] of Object.entries(await generate(name))) written.set(file, text);
  // The runtime excuses itself from a project's flags, but has to pass these.
  written.set('jjlab-runtime.ts', written.get('jjlab-runtime.ts')!.replace('// @ts-nocheck', ''));
  for (const [file, text] of [...written, ['use.ts', USE]]) writeFileSync(join(folder, file), text);
}, 60_000);

async function bundle(entry: string) {
  const input = join(folder, 'entry.ts');
  writeFileSync(input, entry);
  const { output } = (await build({
    configFile: false,
    root: folder,
    logLevel: 'silent',
    build: { write: false, target: 'es2022', rolldownOptions: { input, preserveEntrySignatures: 'strict' } },
  })) as Rolldown.RolldownOutput;
  return output[0].code;
}

test("it is typed, under the flags of Vite's templates", () => {
  const program = ts.createProgram([join(folder, 'use.ts'), join(folder, 'Doubling.ts')], {
    strict: true,
    noImplicitOverride: true,
    noUnusedLocals: true,
    noUnusedParameters: true,
    erasableSyntaxOnly: true,
    noFallthroughCasesInSwitch: true,
    noUncheckedSideEffectImports: true,
    verbatimModuleSyntax: true,
    target: ts.ScriptTarget.ES2022,
    module: ts.ModuleKind.ESNext,
    moduleResolution: ts.ModuleResolutionKind.Bundler,
    lib: ['lib.es2022.d.ts'],
    types: [],
    skipLibCheck: true,
  });
  const errors = ts
    .getPreEmitDiagnostics(program)
    .map((it) => `${it.file?.fileName}: ${ts.flattenDiagnosticMessageText(it.messageText, '\n')}`);
  expect(errors).toEqual([]);
}, 60_000);

test('its trees, visitors, errors and sources of tokens work', async () => {
  const code = await bundle("export * from './use.js';");
  const used = await import(/* @vite-ignore */ `data:text/javascript,${encodeURIComponent(code)}`);
  expect(used.tree).toEqual([['"a"', '."b"', '"c"'], 1, 25, 15, undefined]);
  expect(used.asts).toEqual([
    [42, true, 1, 6],
    [42, true, 1, 6],
  ]);
  expect(used.error).toMatchObject({ line: 2, offset: 5, length: 1, expected: [{ kind: 0, name: 'EOF' }] });
  expect(used.others).toEqual([true, true, 'a', 7, 2]);
});

test('parseTree holds a long input whole, and gives the place of one that is too deep', async () => {
  const code = await bundle("export { parseTree } from './Tree.js';");
  const { parseTree } = await import(/* @vite-ignore */ `data:text/javascript,${encodeURIComponent(code)}`);
  const numbers = Array.from({ length: 5000 }, (_, i) => String(i));
  const values = parseTree(`[${numbers.join()}]`).child('Value').child('JsonArray').childrenNamed('Value');
  expect(values.map((it) => it.children[0].image)).toEqual(numbers);
  expect(parseTree('['.repeat(1000) + ']'.repeat(1000)).endOffset).toBe(2000);
  expect(() => parseTree(`\n${'['.repeat(100_000)}`)).toThrow(
    /^Line 2, column \d+: The input is nested too deeply/,
  );
});

test('Java that asks for too much memory throws a LimitError', async () => {
  const code = await bundle(
    "export { Greedy } from './Greedy.js'; export { LimitError } from './jjlab-runtime.js';",
  );
  const { Greedy, LimitError } = await import(
    /* @vite-ignore */ `data:text/javascript,${encodeURIComponent(code)}`
  );
  expect(() => new Greedy('').S()).toThrow(LimitError);
});

test('it is the same each time, and evaluates no text', async () => {
  for (const name of ['Tree', 'JavaSums'])
    expect((await generate(name))[`${name}.ts`]).toBe(written.get(`${name}.ts`));
  expect([...written].filter(([, text]) => /\beval\b|\bFunction\(/.test(text))).toEqual([]);
});

test('a JSON parser takes 6 KB with its runtime, and a second adds only itself', async () => {
  const one = await bundle("export { Json } from './Json.js';");
  expect(gzipSync(one, { level: 9 }).length).toBeLessThanOrEqual(6 * 1024);
  const two = await bundle("export { Json } from './Json.js'; export { Second } from './Second.js';");
  const runtime = await bundle("export { Lexicon, Parser, Token, TokenManager } from './jjlab-runtime.js';");
  // What the first adds to the runtime is the measure; a few names get longer.
  expect(two.length - one.length).toBeLessThan((one.length - runtime.length) * 1.1);
  expect(two.length - one.length).toBeLessThan(2500);
});
