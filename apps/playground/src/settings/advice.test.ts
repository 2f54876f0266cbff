// Culprits and remedies are read from the engine's messages, so these tests use the real ones.
import { checkGrammar, compileGrammar } from '@jjlab/engine';
import { expect, test } from 'vitest';
import { culpritOf } from './culprit';
import { remediesFor } from './remedies';

const grammarWith = (condition) => `PARSER_BEGIN(G) package p; import q.Table;
class G { int depth; Table table = new Table(); } PARSER_END(G)
void S(boolean strict) : {} { LOOKAHEAD({ ${condition} }) "a" | "a" "b" }`;

test.each([
  [{ settings: { lexicalState: 'GONE' } }, { in: 'lexicalState' }],
  [{ settings: { arguments: [true, 2] } }, { in: 'arguments' }],
  [{ settings: { arguments: [{ java: '1 +' }] } }, { in: 'arguments', key: '1' }],
  [{ settings: { fields: { depth: { java: '(' } } } }, { in: 'fields', key: 'depth' }],
  [{ settings: { fields: { dpeth: 1 } } }, { in: 'fields', key: 'dpeth' }],
  [{ settings: { answers: { has: { java: '(' } } } }, { in: 'answers', key: 'has' }],
  [{ settings: { options: { lookahead: 'far' } } }, { in: 'options', key: 'lookahead' }],
  [{ files: { 'a/A.java': 'class A {\n  int 1; }' } }, { in: 'file', name: 'a/A.java', line: 2, column: 7 }],
  [
    { files: { 'Table.java': 'package q; public class Table {\n  boolean has() { return "".absent(); } }' } },
    { in: 'file', name: 'Table.java', line: 2, column: 3 },
  ],
])('finds what is wrong with %j', async (given, culprit) => {
  const source = { grammar: grammarWith('table.has()'), ...given };
  const { diagnostics } = await checkGrammar(source);
  expect(diagnostics.flatMap((it) => culpritOf(it, source) ?? [])).toEqual([culprit]);
});

async function assumptionsOf(source) {
  return (await compileGrammar(source)).runner.parse('a').assumptions;
}

test.each([
  ['Config.DEBUG', 'Config.DEBUG'],
  ['Config.allows(1)', 'Config.allows'],
  ['Table.strict && true', 'Table.strict'],
])('offers an answer that settles %s', async (condition, key) => {
  const grammar = grammarWith(condition);
  const [{ message }] = await assumptionsOf({ grammar });
  expect(remediesFor(message, grammar, [])[0]).toEqual({ type: 'answer', key });
  expect(await assumptionsOf({ grammar, settings: { answers: { [key]: true } } })).toEqual([]);
});

test.each(['table.has(1)', 'table.strict'])('offers an answer and a class for %s', async (condition) => {
  const grammar = grammarWith(condition);
  const [{ message }] = await assumptionsOf({ grammar });
  const [{ key }, file] = remediesFor(message, grammar, []);
  expect(await assumptionsOf({ grammar, settings: { answers: { [key]: true } } })).toEqual([]);
  expect(file).toMatchObject({
    name: 'Table.java',
    text: expect.stringMatching(/^package q;\s+public class Table/),
  });
});

test('offers to give a missing argument', async () => {
  const grammar = grammarWith('strict');
  const [{ message }] = await assumptionsOf({ grammar });
  expect(remediesFor(message, grammar, [])).toEqual([{ type: 'arguments' }]);
});
