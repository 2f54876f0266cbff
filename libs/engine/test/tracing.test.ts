import { describe, expect, test } from 'vitest';
import { compileGrammar } from '../src';
import { java, typeScript } from './grammars';

async function tracerOf(grammar) {
  const { diagnostics, tracer } = await compileGrammar({ grammar });
  expect(diagnostics.filter((it) => it.severity === 'error')).toEqual([]);
  return tracer();
}

const traceOf = async (grammar, input, options?) => (await tracerOf(grammar)).trace(input, options);
const linesOf = (trace, filter = {}) =>
  [...trace.steps({ detail: 'scans', ...filter })].map(({ depth, text }) => '  '.repeat(depth) + text);

const NESTED = java(
  'void S():{}{ LOOKAHEAD(A()) A() <EOF> | "p" <EOF> }  void A():{}{ ( LOOKAHEAD("p" "r") "p" | "p" "q" ) "r" }',
  { tokens: 'SKIP : { " " }' },
);
const LIST = java('void S():{}{ (Item())* <EOF> }\nvoid Item():{}{ <NUM> | <ID> | "(" (Item())* ")" }');

describe('steps', () => {
  test('show each alternative, each token visited, and the LOOKAHEAD that a scan ignored', async () => {
    expect(linesOf(await traceOf(NESTED, 'p q r'))).toEqual([
      'S()',
      '  Choice takes alternative 2 of 2, 2 tokens seen',
      '    Alternative 1 (syntactic): the scan stops at "q" at 1:3, where it needs "r"',
      '      Scan A(): does not match',
      '        LOOKAHEAD("p" "r") is ignored inside a scan; what it guards matches',
      '          "p" matches',
      '        "q" is not "r"',
      '    Alternative 2 (one token): "p" can start it',
      '  Consume "p"',
      '  Error: Unexpected "q"; expected end of input',
    ]);
  });

  test('mark a scan that passes at its limit only if something is left unseen', async () => {
    const grammar = java('void S():{}{ LOOKAHEAD(2) <ID> <ID> <NUM> | LOOKAHEAD(2) <ID> <NUM> | <ID> }');
    const outcomes = async (input) =>
      [...(await traceOf(grammar, input)).steps({ detail: 'tests' })]
        .filter(({ type }) => type === 'test')
        .map(({ test, outcome, surprises }) => [test, outcome, ...surprises].join(' '));
    expect(await outcomes('a b c')).toEqual(['tokens limit limit']);
    expect(await outcomes('a 1')).toEqual(['tokens failed', 'tokens passed']);
  });

  test.each([java, typeScript])(
    'give the value of a predicate and the tokens that it saw',
    async (language) => {
      const grammar = language(
        'void S():{}{ LOOKAHEAD(<ID>, { getToken(2).kind == NUM }) <ID> <NUM> | LOOKAHEAD({ true }) <ID> [ "!" ] | {} }',
      );
      expect(linesOf(await traceOf(grammar, 'a b'))).toEqual([
        'S()',
        '  Choice takes alternative 2 of 3, 2 tokens seen',
        '    Alternative 1 (syntactic): the scan passes, but the predicate is false',
        '      <ID> "a" matches',
        '      Predicate {getToken(2).kind == NUM} is false',
        '        It looks at <ID> "b"',
        '    Alternative 2 (semantic): the predicate is true',
        '      Predicate {true} is true',
        '  Consume <ID> "a"',
        '  Option is skipped at <ID> "b"',
        '    Test (one token): <ID> "b" is not "!"',
      ]);
    },
  );

  test('put an assumption inside the decision that rests on it', async () => {
    const trace = await traceOf(java('void S():{}{ LOOKAHEAD({ Types.has() }) <ID> | <NUM> }'), '1');
    const steps = [...trace.steps({ detail: 'scans' })];
    expect(steps[1].surprises).toEqual(['predicate', 'assumption']);
    expect(steps.find(({ type }) => type === 'assumption').text).toContain(
      trace.result.assumptions[0].message,
    );
  });

  test('go on after an exception that leaves a scan and is caught', async () => {
    const grammar = java(
      'void S():{}{ try { [ LOOKAHEAD(2) <ID> <ID> ] } catch (TokenMgrError e) { getNextToken(); } }',
    );
    const steps = [...(await traceOf(grammar, 'a #')).steps({ detail: 'scans' })];
    expect(steps.map(({ depth, type, outcome }) => `${depth} ${type} ${outcome}`)).toEqual([
      '0 call none',
      '1 decision threw',
      '2 test threw',
      '3 compare passed',
      '3 error threw',
      '1 catch none',
      '1 consume none',
    ]);
  });

  test('leave out a parser that an action makes', async () => {
    const grammar = typeScript('void S():{}{ <ID> { new P("1").N(); } } void N():{}{ <NUM> }');
    expect(linesOf(await traceOf(grammar, 'a'))).toEqual([
      'S()',
      '  Consume <ID> "a"',
      '  Run { new P("1").N(); }',
    ]);
  });

  test('are filtered by detail, production and range', async () => {
    const trace = await traceOf(LIST, '1 a 2');
    expect(linesOf(trace, { detail: 'calls', range: { start: 2, end: 3 } })).toEqual([
      'S()',
      '  Item()',
      '    Consume <ID> "a"',
    ]);
    expect(
      linesOf(trace, { detail: 'decisions', productions: ['Item'], range: { start: 4, end: 5 } }),
    ).toEqual(['  Item()', '    Choice takes alternative 1 of 3 at <NUM> "2"', '    Consume <NUM> "2"']);
  });

  test('are cut at the limit, and can be recorded from further on, with their callers', async () => {
    const input = `(${'1 '.repeat(100)}x)`;
    const cut = await traceOf(LIST, input, { limit: 50 });
    expect([cut.size, cut.cutAt.line, cut.result.ok]).toEqual([50, 1, true]);
    const late = await traceOf(LIST, input, { limit: 50, from: input.indexOf('x') });
    expect(late.cutAt).toBeUndefined();
    expect(linesOf(late, { detail: 'calls' }).slice(0, 4)).toEqual([
      'S()',
      '  Item()',
      '    Item()',
      '      Consume <ID> "x"',
    ]);
  });

  test('number over a million for a megabyte', async () => {
    const trace = await traceOf(LIST, '(1 abc) '.repeat(1 << 17));
    const list = trace.steps({ detail: 'scans' });
    expect(list.size).toBeGreaterThan(1_000_000);
    expect(trace.cutAt).toBeUndefined();
    expect(list.at(list.size - 1).text).toBe('Consume <EOF>');
  });

  test('survive an overflow of the stack', async () => {
    const trace = await traceOf(LIST, '('.repeat(100_000));
    expect(trace.result.error.kind).toBe('limit');
    expect(trace.contextOf(trace.size - 1).omitted).toBeGreaterThan(1000);
  });
});

test.each([
  ['a break', 'void S():{ let n = 0; }{ ( <ID> { n++; break; } | <NUM> )+ { console.log(n); } <EOF> }'],
  [
    'a value',
    'number S():{ let n = 0, t: Token; }{ ( t = <NUM> { n += Number(t.image); } )* { return n; } }',
  ],
  [
    'a predicate',
    'void S():{ let n = 0; }{ ( LOOKAHEAD({ n++ < 2 }) <ID> { getNextToken(); } )* { console.log(n); } }',
  ],
  ['nodes', 'void S():{}{ ( <ID> #Name | <NUM> { jjtThis.jjtSetValue(token.image); } )+ #Many(>1) }'],
  [
    'recovery',
    'void S():{}{ try { <ID> <ID> } catch (e: ParseException) { console.log(e.line); } finally { console.log(token.image); } }',
  ],
  ['a throw', 'void S():{}{ <ID> { throw new Error("no names"); } | <NUM> }'],
])('a traced run of TypeScript with %s is the same as a plain one', async (_, rules) => {
  const { diagnostics, runner, tracer } = await compileGrammar({ grammar: typeScript(rules) });
  expect(diagnostics.filter((it) => it.severity === 'error')).toEqual([]);
  for (const input of ['a 1 b', '1 2', 'a b', 'a #', ''])
    expect(tracer().trace(input, { tree: true }).result).toEqual(runner.parse(input));
});

test('the debugger moves into, over and out, and to breakpoints', async () => {
  const list = (await traceOf(LIST, '(1 a) 2')).steps({ detail: 'calls' });
  // S Item "(" Item 1 Item a ")" Item 2 EOF
  expect(['into', 'over', 'out', 'back', 'backOver'].map((move) => list.move(5, move))).toEqual([
    6, 7, 8, 4, 3,
  ]);
  const id = LIST.lastIndexOf('<ID>');
  const name = LIST.lastIndexOf('void Item');
  expect(list.move(0, 'continue', { grammar: [{ start: id, end: id + 1 }], input: [] })).toBe(6);
  expect(list.move(7, 'reverse', { grammar: [{ start: name, end: name + 9 }], input: [] })).toBe(5);
  expect(list.move(0, 'continue', { grammar: [], input: [6] })).toBe(9);
  expect(list.move(9, 'continue', { grammar: [], input: [6] })).toBe(10);
});

describe('why', () => {
  const told = (findings) => findings.map(({ title, step }) => `${title}: ${step.source}`);

  test('an error leads to the ignored LOOKAHEAD, the furthest scan and the decision', async () => {
    expect(told((await traceOf(NESTED, 'p q r')).explainFailure())).toEqual([
      'A nested LOOKAHEAD was ignored: LOOKAHEAD("p" "r")',
      'The scan that got furthest: "r"',
      'The decision that went wrong: "p" <EOF>',
      'Where the parser stopped: <EOF>',
    ]);
  });

  test('the furthest scan lies past the error', async () => {
    const grammar = java(
      'void S():{}{ LOOKAHEAD(Call()) Call() | <ID> ";" } void Call():{}{ <ID> "(" (<NUM>)* ")" }',
    );
    const trace = await traceOf(grammar, 'f(1 2 x)');
    const [{ step, text }] = trace.explainFailure();
    expect([trace.result.error.column, step.token.column]).toEqual([2, 7]);
    expect(text).toContain('where it needs <NUM> or ")"');
  });

  test('a node and a token lead to the decisions around them', async () => {
    const trace = await traceOf(LIST, '1 (a)');
    expect(told(trace.explainNode({ offset: 3, length: 1 }))).toEqual([
      'The decision that led here: <ID>',
      'The step itself: <ID>',
      'Before that: Item()',
      'Before that: "(" (Item())* ")"',
      'Before that: Item()',
    ]);
    expect(trace.explainNode({ offset: 2, length: 3 }, 'Item')[1].text).toBe('S calls Item().');
  });

  const LEXER = java('void S():{}{ <IF> <ID> <EOF> }', {
    tokens: `SKIP : { " " } MORE : { "/*" : NOTE } <NOTE> SPECIAL_TOKEN : { <END: "*/"> : DEFAULT } <NOTE> MORE : { <~[]> }
      TOKEN : { <IF: "if"> | <ID: (["a"-"z"])+> | <TEXT: "'" (["a"-"z"])* "'"> }`,
  });
  const rivalsOf = ({ pieces }) => pieces.at(-1).rivals.map(({ rule, lost }) => `${rule} ${lost}`);

  test('a token tells its rivals, pieces and switches of state', async () => {
    const trace = await traceOf(LEXER, 'if /*abc*/iffy');
    expect(rivalsOf(trace.explainToken(0))).toEqual(['<ID> later']);
    const token = trace.explainToken(11);
    expect(rivalsOf(token)).toEqual(['"if" shorter']);
    expect(
      token.pieces.map(({ role, image, state, switched }) => [role, image, state, switched?.to]),
    ).toEqual([
      ['SKIP', ' ', 'DEFAULT', undefined],
      ['MORE', '/*', 'DEFAULT', 'NOTE'],
      ['MORE', 'abc', 'NOTE', undefined],
      ['SPECIAL_TOKEN', '*/', 'NOTE', 'DEFAULT'],
      ['TOKEN', 'iffy', 'DEFAULT', undefined],
    ]);
  });

  test('text that no rule matches tells which came near, even if the parser never got there', async () => {
    const token = (await traceOf(LEXER, "x y 'ab 1")).explainToken(4);
    expect(token.wasRead).toBe(false);
    expect(rivalsOf(token)).toEqual(['<TEXT> unfinished']);
  });
});

test('a profile counts lookahead and the tokens that are scanned again', async () => {
  const grammar = java(
    'void S():{}{ LOOKAHEAD(L() "!") L() "!" | LOOKAHEAD(L() "?") L() "?" } void L():{}{ (<NUM>)+ } void U():{}{ ["u"] }',
  );
  const { decisions, unreached, tokens } = (await tracerOf(grammar)).profile('1 2 3 ?');
  expect(decisions).toMatchObject([
    {
      production: 'S',
      reached: 1,
      totalLookahead: 4,
      deepestLookahead: 4,
      rescanned: 3,
      comparisons: 10,
      taken: [0, 1],
    },
    {
      production: 'L',
      reached: 3,
      totalLookahead: 3,
      deepestLookahead: 1,
      rescanned: 0,
      comparisons: 3,
      taken: [2],
    },
  ]);
  expect([unreached, tokens]).toEqual([1, 4]);
});
