// Work whose size can be chosen, for the part on scaling. A job's text is an input or a grammar.
import { readFileSync } from 'node:fs';
import { jsonText } from './json-text.mjs';
import { fromRoot, importBuilt, MB } from './support.mjs';

const JSON_GRAMMAR = readFileSync(fromRoot('grammars/json/Json.jj'), 'utf8');
const grammarOf = (rules) => `PARSER_BEGIN(P) class P {} PARSER_END(P) SKIP : { " " | "\\n" }\n${rules}\n`;
const times = (count, item) => Array.from({ length: count }, (_it, i) => item(i));
/** Words that share starts and ends as keywords do, but follow no pattern. */
const word = (i) =>
  [...(((i + 1) * 2654435761) % 26 ** 6).toString(26)]
    .map((it) => String.fromCharCode(97 + parseInt(it, 26)))
    .join('');

function noise(length) {
  let seed = 1;
  return times(length, () => 'ab'[((seed = (seed * 48271) % 0x7fffffff) >> 7) & 1]).join('');
}

/**
 * With a `grammar`, the text is parsed. Without one the text is a grammar, which is compiled and then parses the
 * input in its last comment.
 *
 * @type {{ title: string, size: number, grammar?: string, job: string, text: (size: number) => string }[]}
 */
export const GROWING = [
  {
    title: 'JSON with its tree, 1 and 10 MB',
    size: MB,
    grammar: JSON_GRAMMAR,
    job: 'parse',
    text: (size) => jsonText(size, 2).text,
  },
  {
    title: 'One token of 5 and 50 MB',
    size: 5 * MB,
    grammar: JSON_GRAMMAR,
    job: 'tokens',
    text: (size) => `"${'x'.repeat(size)}"`,
  },
  {
    title: 'The same, made by MORE rules',
    size: 5 * MB,
    grammar: grammarOf(
      'MORE : { "<" : IN } <IN> TOKEN : { <T: ">"> : DEFAULT } <IN> MORE : { <~[]> } void S() : {} { <T> <EOF> }',
    ),
    job: 'tokens',
    text: (size) => `<${'x'.repeat(size)}>`,
  },
  {
    title: '100,000 and a million tokens on one line',
    size: 100_000,
    grammar: JSON_GRAMMAR,
    job: 'tokens',
    text: (size) => '1,'.repeat(size / 2),
  },
  {
    title: 'A token whose DFA explodes, 100 KB and 1 MB',
    size: 100_000,
    grammar: grammarOf('TOKEN : { <T: (["a","b"])* "a" (["a","b"]){24}> } void S() : {} { <T> <EOF> }'),
    job: 'tokens',
    text: (size) => `${noise(size)}a${'b'.repeat(24)}`,
  },
  {
    title: 'A grammar of 500 and 5,000 keywords',
    size: 500,
    job: 'compile',
    text: (size) =>
      grammarOf(`TOKEN : { ${times(size, (i) => `<K${i}: "${word(i)}">`).join('\n| ')} | <ID: (["a"-"z"])+> }
        void S() : {} { ( ${times(size, (i) => `<K${i}>`).join(' | ')} | <ID> )* <EOF> }
        /* ${times(size, word).join(' ')} */`),
  },
  {
    title: 'A grammar of 500 and 5,000 productions',
    size: 500,
    job: 'compile',
    text(size) {
      const inside = (i) =>
        2 * i + 2 < size ? `( "l" P${2 * i + 1}() | LOOKAHEAD(3) "r" "(" ")" | "r" P${2 * i + 2}() )*` : '';
      const production = (i) => `void P${i}() : { int n = ${i}; } { "(" ${inside(i)} ")" { n++; } }`;
      const input = (i) => `(${2 * i + 2 < size ? `l${input(2 * i + 1)}r${input(2 * i + 2)}` : ''})`;
      return grammarOf(`${times(size, production).join('\n')}\n/* ${input(0)} */`);
    },
  },
];

function succeeded(result) {
  if (result.error) throw new Error(result.error.message);
  return result;
}

/** @param {'parse' | 'tokens'} method */
const running =
  (method) =>
  async ({ grammar }) => {
    const compiled = await (await importBuilt('index')).compile(grammar);
    return { run: (text) => succeeded(compiled[method](text)) };
  };

/** @type {import('./worker.mjs').Jobs} */
export const jobs = {
  parse: running('parse'),
  tokens: running('tokens'),
  async compile() {
    const { compile } = await importBuilt('index');
    await compile(JSON_GRAMMAR);
    const inputOf = (text) => text.slice(text.lastIndexOf('/*') + 2, text.lastIndexOf('*/'));
    return { run: async (text) => succeeded((await compile(text)).parse(inputOf(text))) };
  },
};
