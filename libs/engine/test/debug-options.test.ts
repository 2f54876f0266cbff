import { expect, test } from 'vitest';
import { compileGrammar } from '../src';
import { java, parse, typeScript } from './grammars';

const RULES = `void S():{}{ LOOKAHEAD(A()) A() "!" { getNextToken(); } <EOF> | <NUM> }
  void A():{}{ "p" <ID> }`;
const outputOf = async (grammar, input) => (await parse(grammar, input)).output.split('\n');

test.each([java, typeScript])('DEBUG_PARSER prints calls and tokens', async (language) => {
  expect(
    await outputOf(
      language(RULES, { options: 'DEBUG_PARSER = true;', tokens: 'SKIP:{" "} TOKEN:{<NUM:"1">|<ID:["é"]>}' }),
      'p é ! 1',
    ),
  ).toEqual([
    'Call:\tS',
    '  Call:\tA',
    '    Consumed token: <"p" at line 1 column 1>',
    '    Consumed token: <<ID>: "\\u00e9" at line 1 column 3>',
    '  Return: A',
    '  Consumed token: <"!" at line 1 column 5>',
    '  Consumed token: <"1" at line 1 column 7> (in getNextToken)',
    '  Consumed token: <<EOF> at line 1 column 7>',
    'Return: S',
    '',
  ]);
});

test('DEBUG_LOOKAHEAD prints scans too, in a traced run as well', async () => {
  const { runner, tracer } = await compileGrammar({
    grammar: java(RULES, { options: 'DEBUG_LOOKAHEAD = true;' }),
  });
  const { output } = runner.parse('1');
  expect(output.split('\n')).toEqual([
    'Call:\tS',
    '  Call:\tA(LOOKING AHEAD...)',
    '    Visited token: <<NUM>: "1" at line 1 column 1>; Expected token: <"p">',
    '  Return: A(LOOKAHEAD FAILED)',
    '  Consumed token: <<NUM>: "1" at line 1 column 1>',
    'Return: S',
    '',
  ]);
  expect(tracer().trace('1').result.output).toBe(output);
});

test.each([java, typeScript])('actions turn the printing off and on', async (language) => {
  const rules = 'void S():{}{ { disable_tracing(); } <ID> { if (!trace_enabled()) enable_tracing(); } "!" }';
  expect(await outputOf(language(rules, { options: 'DEBUG_PARSER = true;' }), 'a!')).toEqual([
    'Call:\tS',
    '  Consumed token: <"!" at line 1 column 2>',
    'Return: S',
    '',
  ]);
  expect(await parse(language(rules), 'a!')).toMatchObject({ ok: true, output: '' });
});

test('DEBUG_TOKEN_MANAGER prints each character and match', async () => {
  expect(
    await outputOf(java('void S():{}{ <NUM> }', { options: 'DEBUG_TOKEN_MANAGER = true;' }), '1a'),
  ).toEqual([
    'Current character : 1 (49) at line 1 column 1',
    '   Currently matched the first 1 characters as a <NUM> token.',
    '   Possible kinds of longer matches : { <NUM> }',
    'Current character : a (97) at line 1 column 2',
    '   Putting back 1 characters into the input stream.',
    '****** FOUND A <NUM> MATCH (1) ******',
    '',
    '',
  ]);
});
