import { expect, it } from 'vitest';
import { error, readGrammar, silencerOf, warning } from '../src';

/** The strings of the grammar at which such a problem is silenced. */
function silenced(body: string, code = 'choice-conflict', make = warning): string {
  const { grammar } = readGrammar(`PARSER_BEGIN(G) PARSER_END(G)\n${body}`);
  const isSilenced = silencerOf(grammar);
  const strings = [...grammar.text.matchAll(/"(\w)"/g)];
  return strings
    .flatMap(({ 1: letter, index }) =>
      isSilenced(make(code, { start: index, end: index + 3 }, '')) ? letter : [],
    )
    .join('');
}

const IGNORE = '// jjlab-ignore choice-conflict';

it.each([
  ['after code, for its own line', `void S() : {} {\n"a"\n"b" "c" ${IGNORE}\n"d" }`, 'bc'],
  ['alone, for the next line with code', `void S() : {} { "a"\n${IGNORE}\n\n// Why.\n"b"\n"c" }`, 'b'],
  [
    'before a production, for all of it',
    `${IGNORE}\nvoid S() : {}\n{ "a"\n"b" }\nvoid T() : {} { "c" }`,
    'ab',
  ],
  ['before a bracket, for all inside', `void S() : {} {\n${IGNORE}\n( "a"\n| "b" )\n"c" }`, 'ab'],
  ['after a closing bracket, for all inside', `void S() : {} { "a"\n( "b"\n| "c"\n)* ${IGNORE}\n"d" }`, 'bc'],
  [
    'with -all, for the file',
    'void S() : {} { "a" }\n/* jjlab-ignore-all choice-conflict */\nvoid T() : {} { "b" }',
    'ab',
  ],
  [
    'for each code of a list',
    'void S() : {} { "a" } // jjlab-ignore unused-token, choice-conflict as meant',
    'a',
  ],
  ['for no word of its reason', 'void S() : {} { "a" } // jjlab-ignore unused-token choice-conflict', ''],
  ['for no other code', 'void S() : {} { "a" } // jjlab-ignore choice', ''],
])('a comment holds %s', (_, body, letters) => {
  expect(silenced(body)).toBe(letters);
});

it('an error cannot be silenced', () => {
  const body = 'void S() : {} { "a" } // jjlab-ignore unmatchable-token';
  expect([warning, error].map((make) => silenced(body, 'unmatchable-token', make))).toEqual(['a', '']);
});
