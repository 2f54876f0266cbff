import { describe, expect, test } from 'vitest';
import { compileGrammar } from '../src';
import { generateParser } from '../src/generate';
import { findings, java, parse, show, TOKENS } from './grammars';

/** The verdict, the output, and what each assumption depends on. */
async function outcome(grammar: string, input: string) {
  const { ok, output, assumptions, error } = await parse(grammar, input);
  const missing = assumptions.map(({ message }) => /depends on (.*), which/.exec(message)?.[1]);
  return { ok, output, missing, ...(error && { error: error.message }) };
}

const action = (statements: string, members = '') =>
  java(`void S() : {} { <ID> { ${statements} } <EOF> }`, { members });
const SILENT = { ok: true, output: '', missing: [] };

describe('code that only builds something says nothing', () => {
  test.each([
    'Tree tree = new Tree(token.image); tree.add(Leaf.of(1, 2.5)).size = 3; Log.LEVELS[0]++;',
    'java.util.List<Leaf> all = new java.util.ArrayList<>(); all.add(new Leaf()); for (Leaf it : all) it.grow();',
    'Leaf leaf = Leaf.of(); if (leaf.isGreen() && leaf.size() > 2) leaf.paint(); else leaf = null;',
    'for (Leaf it : Tree.leaves()) it.grow(); while (Tree.hasMore()) Tree.next();',
    'switch (Leaf.of().colour) { case RED: Log.red(); break; default: Log.other(); }',
    'Leaf leaf = new Leaf(); if (leaf == null || !(leaf instanceof Leaf)) throw new ParseException("never");',
    'String name = Leaf.of().name().trim(); int size = name.length() / Leaf.of().size(); long wide = size * 2L;',
    'Leaf none = null; none.grow(); Runnable later = () -> Tree.run(() -> {});',
  ])('%s', async (statements) => {
    expect(await outcome(action(statements), 'a')).toEqual(SILENT);
  });

  test('its arguments are still evaluated', async () => {
    const grammar = java(
      'void S() : {} { { Tree.of().name().concat(getNextToken().image); Log.note(getNextToken()); } <EOF> }',
    );
    expect(await outcome(grammar, 'a b')).toEqual(SILENT);
  });

  test('printing shows what is missing', async () => {
    expect((await parse(action('System.out.println("size " + Tree.size());'), 'a')).output).toBe(
      'size <unknown Tree.size()>\n',
    );
  });

  test('a field that is written reads back', async () => {
    const statements = `((Mine) token).depth = 4; Leaf leaf = new Leaf(); leaf.name = "x"; Config.limit = 2;
      int depth = ((Mine) token).depth; if (depth + 1 != 5 || Config.limit < 2) throw new ParseException("lost");
      System.out.print(leaf.name + " " + token.depth);`;
    expect(await outcome(action(statements), 'a')).toEqual({ ...SILENT, output: 'x 4' });
  });
});

describe('a value that steers the parse is an assumption, and the input is accepted', () => {
  test.each([
    ['if (Table.isBad(token)) throw new ParseException("bad");', ''],
    [
      'if (!Table.isBad(token)) { } else fail();',
      'void fail() throws ParseException { throw new ParseException(); }',
    ],
    ['int n = Table.isBad(token) ? 1 : 2; if (n + 1 > 2) throw new ParseException();', ''],
    ['boolean flag = false; if (Table.isBad(token)) flag = true; if (flag) throw new ParseException();', ''],
    [
      'if (Table.isBad(token)) mark(); if (marked) throw new ParseException();',
      'boolean marked; void mark() { marked = true; }',
    ],
    [
      'if (isBad()) throw new ParseException();',
      'boolean isBad() { if (Table.isBad(token)) return true; return false; }',
    ],
    [
      'check();',
      'void check() throws ParseException { if (Table.isBad(token)) return; throw new ParseException(); }',
    ],
    [
      'StringBuilder text = new StringBuilder(); text.append(Table.isBad(token)); if (text.length() == 0) throw new Error();',
      '',
    ],
    [
      'names.add(Table.isBad(token)); if (!names.contains("a")) throw new Error();',
      'java.util.Set<String> names = new java.util.HashSet<>();',
    ],
    [
      'int[] cell = { 0 }; fill(cell); if (cell[0] == 0) throw new Error();',
      'void fill(int[] it) { it[0] = Table.isBad(token); }',
    ],
    ['while (Table.isBad(token)) getNextToken();', ''],
    ['while (true) { if (Table.isBad(token)) break; getNextToken(); }', ''],
    ['token.kind = Table.isBad(token);', ''],
    ['token_source.SwitchTo(Table.isBad(token));', ''],
    ['switch (Table.isBad(token)) { case 1: throw new Error(); }', ''],
  ])('%s', async (statements, members) => {
    expect(await outcome(action(statements, members), 'a')).toEqual({
      ...SILENT,
      missing: ['Table.isBad()'],
    });
  });

  test('a known part of a condition settles it', async () => {
    expect(
      await outcome(action('if (Table.isBad(token) && token.kind == NUM) throw new Error();'), 'a'),
    ).toEqual(SILENT);
  });

  test('no loop rests on a guess for ever', async () => {
    const statements =
      'for (boolean done = false; !done; ) { if (Table.isDone()) { done = true; token.kind = ID; } }';
    expect((await parse(action(statements), 'a')).ok).toBe(true);
  });

  test('a predicate holds where the input fits what it guards', async () => {
    const grammar = java(
      'void S() : {} { ( LOOKAHEAD({ Table.isType() }) D() | <ID> "+" <ID> ) <EOF> }\nvoid D() : {} { <ID> <ID> }',
    );
    const [declaration, sum] = [await parse(grammar, 'a b'), await parse(grammar, 'a + b')];
    expect([show(declaration.tree!), show(sum.tree!)]).toEqual(['(S (D a b) EOF)', '(S a + b EOF)']);
    expect(sum.assumptions).toMatchObject([
      { line: 4, column: 31, message: expect.stringContaining('Table.isType()') },
    ]);
  });

  test("a token's field that was never written most likely has its default", async () => {
    const tokens = `${TOKENS} TOKEN : { <GT: ">"> | ">>" { matchedToken.kind = GT; matchedToken.realKind = 9; input_stream.backup(1); } }`;
    const productions = `void S() : {} { <ID> ( Shift() | ">" ) <ID> }
      void Shift() : {} { LOOKAHEAD({ getToken(1).kind == GT && getToken(1).realKind == 9 }) ">" ">" }`;
    expect(await outcome(java(productions, { tokens }), 'a >> b')).toEqual(SILENT);
    expect(await outcome(java(productions, { tokens }), 'a > b')).toEqual({
      ...SILENT,
      missing: ['Token.realKind'],
    });
  });

  test('recovery in an unknown superclass is not passed over in silence', async () => {
    const grammar = java('void S() : {} { try { <NUM> } catch (ParseException e) { recover(e); } }').replace(
      'class P',
      'class P extends Base',
    );
    expect((await outcome(grammar, 'a')).missing).toEqual(['recover()']);
  });
});

test('an exception of an unknown class keeps its message, and is caught by that name', async () => {
  expect(await outcome(action('throw new BadException("no " + token.image);'), 'a')).toMatchObject({
    error: 'no a',
  });
  const caught =
    'try { throw new BadException("x"); } catch (IllegalStateException e) { throw e; } catch (BadException e) { }';
  expect(await outcome(action(caught), 'a')).toEqual(SILENT);
});

test('an exception that unknown code made may be a ParseException', async () => {
  const caught = 'try { throw Errors.at(token); } catch (ParseException e) { }';
  expect(await outcome(action(caught), 'a')).toEqual({ ...SILENT, missing: ['Errors.at()'] });
});

test('Java that cannot be translated is located, and becomes unknown', async () => {
  const grammar = action(
    'int n = token.image.nonesuch(1) + missing; boolean b = "a" - 1 > 0; if (b) throw new Error();',
  );
  expect(await findings(grammar)).toEqual([
    'unsupported-java: token.image.nonesuch(1)',
    'unsupported-java: missing',
    'unsupported-java: "a" - 1 > 0',
  ]);
  expect((await outcome(grammar, 'a')).missing).toHaveLength(1);
});

test('generate refuses steering that rests on unknown code, unless told or answered', async () => {
  const grammar = action(
    'Log.note(token); boolean bad = Table.isBad(token); if (bad) throw new ParseException();',
  );
  const { ok, diagnostics } = await generateParser({ grammar }, { format: 'ts' });
  expect(ok).toBe(false);
  expect(diagnostics).toMatchObject([
    { code: 'assumption', severity: 'error', message: expect.stringContaining('Table.isBad()') },
  ]);
  expect((await generateParser({ grammar }, { format: 'ts', allowAssumptions: true })).ok).toBe(true);
  const settings = { answers: { isBad: true } };
  expect((await generateParser({ grammar, settings }, { format: 'ts' })).diagnostics).toEqual([]);
  expect((await compileGrammar({ grammar, settings })).runner?.parse('a').error?.kind).toBe('action');
});

test.each(['seen', 'Host.seen', 'Host.state.seen', 'kept.seen'])(
  'what a run writes to %s, which no class declares, is gone in the next',
  async (field) => {
    const grammar = `PARSER_BEGIN(P) public class P extends Base { static Host kept = new Host(); } PARSER_END(P)
      Object S() : {} { [ "w" { ${field} = "written"; } ] <EOF> { return ${field}; } }`;
    const runner = (await compileGrammar({ grammar })).runner!;
    const fresh = runner.parse('').value;
    expect(runner.parse('w').value).toBe('written');
    expect(runner.parse('').value).toEqual(fresh);
    expect(fresh).not.toBe('written');
  },
);
