// A small application as a user of the package would write it, with a Java grammar and a TypeScript one.

export const GREETING = `PARSER_BEGIN(Greeting) class Greeting { int marks = 1; } PARSER_END(Greeting)
SKIP : { " " }
TOKEN : { <NAME: (["a"-"z", "é"])+> }
String Line() : {} { "Hi" <NAME> { return Words.hello() + " " + token.image + "!".repeat(marks) + 0.5; } }
`;

export const wordsClass = (word: string) => `class Words { static String hello() { return "${word}"; } }`;

const SUMS = `options { OUTPUT_LANGUAGE = "typescript"; MULTI = true; }
PARSER_BEGIN(Sums) import { toNumber } from './numbers.js'; PARSER_END(Sums)
TOKEN : { <NUM: (["0"-"9"])+> }
number Sum() : { let sum: number; } {
  <NUM> { sum = toNumber(token.image); } ( "+" <NUM> { sum += toNumber(token.image); } )* <EOF> { return sum; }
}
`;

const MAIN = `import { StringCharStream } from 'jjlab/charstream';
import { QueryParser } from 'jjlab/lucene';
import { ParseException } from 'jjlab/runtime';
import { Greeting } from './Greeting.jj';
import { parseTree, Sums } from './Sums.jjt';

function failure(parse: () => unknown): string {
  try {
    return String(parse());
  } catch (error) {
    return error instanceof ParseException ? \`column \${error.column}\` : 'another error';
  }
}

const sum: number = new Sums(new StringCharStream('40+2')).Sum();
// @ts-expect-error The parser has types, and this is no production.
void Sums.prototype.Product;
document.body.textContent = [
  new Greeting('Hi andré').Line(),
  sum,
  parseTree('1').name,
  failure(() => new Sums('1++').Sum()),
  failure(() => new Greeting('Hi Hi').Line()),
  new QueryParser('f').parse('a AND b*'),
  failure(() => new QueryParser('f').parse('a "b')),
].join(', ');
import.meta.hot?.accept();
`;

const STRICT = { strict: true, target: 'es2022', noEmit: true, verbatimModuleSyntax: true };

export const APPLICATION = {
  'app/index.html': '<!doctype html><meta charset="utf-8"><script type="module" src="/main.ts"></script>',
  'app/vite.config.js': `import jjlab from 'jjlab/vite';
    export default { plugins: [jjlab({ tree: (path) => path.endsWith('.jjt') })], build: { sourcemap: true } };`,
  'app/tsconfig.json': JSON.stringify({
    compilerOptions: { ...STRICT, module: 'preserve', types: ['vite/client'] },
    files: ['main.ts'],
  }),
  'app/main.ts': MAIN,
  'app/numbers.ts': 'export const toNumber = (text: string): number => Number(text);',
  'app/Sums.jjt': SUMS,
  // As Notepad saves "Unicode".
  'app/Greeting.jj': Buffer.from(`\ufeff${GREETING.replaceAll('\n', '\r\n')}`, 'utf16le'),
  'app/Greeting.jjlab.json': '{ "sources": ["../java"] }',
  'java/Words.java': wordsClass('Hello'),
};

/** Uses every export, and is checked together with the package's own declarations. */
export const PROGRAM = {
  'program/tsconfig.json': JSON.stringify({
    compilerOptions: { ...STRICT, noEmit: false, module: 'nodenext', types: ['node'], skipLibCheck: false },
  }),
  'program/main.ts': `import { compile, GrammarError, isNode, type ParseResult, readGrammar } from 'jjlab';
import { type CharStream, StringCharStream } from 'jjlab/charstream';
import { type Query, QueryParser } from 'jjlab/lucene';
import { ParseException } from 'jjlab/runtime';
import type jjlab from 'jjlab/vite';
import type { testGrammars } from 'jjlab/vitest';
import { Greeting } from './made/Greeting.js';
import { Sums } from './made/Sums.js';

export const options: [Parameters<typeof jjlab>[0], Parameters<typeof testGrammars>[1]] = [{ tree: true }, { timeout: 1 }];
export class Terms extends QueryParser {
  protected override getFieldQuery(field: string, text: string, quoted: boolean): Query | null {
    const query = super.getFieldQuery(field, text, quoted);
    return query?.kind === 'term' && query.term === 'the' ? null : query;
  }
}
const stream: CharStream = new StringCharStream('Hi you');
const result: ParseResult = (await compile(await readGrammar('app/Sums.jjt'))).parse('1+2');
const refusal = await compile('nonsense').catch((error) => error instanceof GrammarError && error.diagnostics[0].line);
console.log(new Greeting(stream).Line(), result.value, result.tree?.children.some(isNode), refusal);
try {
  new Sums('+').Sum();
} catch (error) {
  console.log(error instanceof ParseException && error.expected.map(({ name }) => name).join());
}
`,
};
