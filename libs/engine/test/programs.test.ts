import type { GrammarSource, Settings } from '@jjlab/model';
import { describe, expect, test } from 'vitest';
import { build, compileGrammar } from '../src';
import { java, show, TOKENS } from './grammars';

const SUM =
  'int Sum() : { int n = 0; Token t; } { t = <NUM> { n += scale * Integer.parseInt(t.image); } ( "+" t = <NUM> { n += scale * Integer.parseInt(t.image); } )* ( ";" | <EOF> ) { return n; } }';
const sums = (members: string, options = 'STATIC = false;') =>
  java(SUM, { options, members: `static int scale = 1; ${members}` }).replace(
    'class P',
    'import java.io.*; import java.util.*; class P',
  );
const main = (body: string, more = '') =>
  `${more} public static void main(String[] args) throws Exception { ${body} }`;

async function compiled(grammar: string, settings: Settings, more: Partial<GrammarSource> = {}) {
  const result = await compileGrammar({ grammar, settings, ...more });
  expect(result.diagnostics.filter((it) => it.severity === 'error')).toEqual([]);
  return { ...result, runner: result.runner!, tracer: result.tracer! };
}

describe('entry', () => {
  test("runs the parser's own constructor, and still gives the tree, the trace and the error", async () => {
    const grammar = sums(
      'P(String text, int by) { this(new StringReader(text)); scale = by; } static int read(String text) { try { return new P(text, 10).Sum(); } catch (ParseException e) { throw new IllegalStateException(e); } }',
    );
    const { runner, tracer } = await compiled(grammar, { entry: 'P.read(input)' });
    const result = runner.parse('1 + 2');
    expect(result).toMatchObject({ ok: true, value: 30, skipped: [] });
    expect(show(result.tree!)).toBe('(Sum 1 + 2 EOF)');
    expect(runner.parse('1 +\n+').error).toMatchObject({ kind: 'syntax', line: 2, column: 1, offset: 4 });
    expect(runner.parse('1; 2').unread).toMatchObject({ offset: 3 });
    const consumed = [...tracer().trace('1 + 2').steps({ detail: 'scans' })].filter(
      (it) => it.type === 'consume',
    );
    expect(consumed.map((it) => it.token!.offset)).toEqual([0, 2, 4, 5]);
  });

  test('a second attempt on the same text overcomes the error of the first', async () => {
    const grammar = `${sums('static Object read(String text) throws Exception { try { return new P(new StringReader(text)).Sum(); } catch (ParseException e) { return new P(new StringReader(text)).Word(); } }')} String Word() : {} { <ID> { return token.image; } }`;
    const { runner } = await compiled(grammar, { entry: 'read(input)' });
    expect(runner.parse('abc')).toMatchObject({ ok: true, value: 'abc', tree: { name: 'entry' } });
    expect(runner.parse('+').ok).toBe(false);
  });

  test.each([
    [{ entry: 'Nowhere.parse(input)' }, /Nowhere.parse is not available/],
    [{ entry: 'new P(' }, /not valid Java/],
    [{ main: 'P' }, /has no method "static void main/],
    [{ main: 'Q' }, /no class Q/],
    [{ main: 'P', entry: 'input' }, /Keep one/],
  ])('%j is refused', async (settings, message) => {
    const { diagnostics, parser } = await build({ grammar: sums(''), settings });
    expect(parser).toBeUndefined();
    expect(diagnostics).toContainEqual(
      expect.objectContaining({ code: 'bad-setting', message: expect.stringMatching(message) }),
    );
  });
});

describe('main', () => {
  test('a parser for each line gives one tree, with places in the whole input', async () => {
    const body =
      'BufferedReader in = new BufferedReader(new InputStreamReader(System.in)); for (String line; (line = in.readLine()) != null; ) try { System.out.println(new P(new StringReader(line)).Sum()); } catch (ParseException e) { System.err.println("bad at " + e.currentToken.next.beginLine); }';
    const { runner, tracer } = await compiled(sums(main(body)), { main: 'P' });
    const result = runner.parse('1+2\n3+a\n1+2\n');
    expect(result).toMatchObject({ ok: false, output: '3\n3\n', errorOutput: 'bad at 1\n', status: 0 });
    expect(result.error).toMatchObject({ kind: 'syntax', line: 2, column: 3, offset: 6 });
    expect(result.tree).toMatchObject({
      name: 'main',
      children: [0, 4, 8].map((offset) => ({ name: 'Sum', offset })),
    });
    expect(tracer().profile('1\n2\n').decisions.length).toBeGreaterThan(0);
  });

  test('the input is the file that the arguments name, and what is written stays in memory', async () => {
    const body =
      'try (Writer out = new FileWriter(args[2])) { out.write("=" + new P(new FileInputStream(args[1])).Sum()); } System.out.println(new BufferedReader(new FileReader(args[2])).readLine()); try { System.exit(4); } finally { System.out.println("never"); }';
    const { runner } = await compiled(sums(main(body)), {
      main: 'P',
      arguments: ['-v', 'in.txt', 'out.txt'],
    });
    expect(runner.parse('20 + 22')).toMatchObject({ ok: false, output: '=42\n', status: 4, skipped: [] });
  });

  test('a static parser is made once, is reached through null, and starts afresh in each run', async () => {
    const body =
      'P none = null; none.ReInit(new StringReader("5")); System.out.println(Sum()); try { new P(System.in); } catch (Error e) { System.out.println(e.getMessage().lines().skip(1).findFirst().get().trim()); } System.exit(0);';
    const { runner } = await compiled(sums(main(body), ''), { main: 'P' });
    const expected = {
      ok: true,
      status: 0,
      output: '5\nERROR: Second call to the constructor of a static SimpleCharStream.\n',
    };
    expect([runner.parse('1'), runner.parse('1')]).toMatchObject([expected, expected]);
  });

  test('a program extends the parser, the token manager and the stream', async () => {
    const classes = `
      static class Asking extends SimpleCharStream { Asking(Reader in) { super(in); } public char readChar() throws IOException { char c = super.readChar(); return c == '?' ? '+' : c; } }
      static class Quiet extends PTokenManager { Quiet(SimpleCharStream in) { super(in); } public Token getNextToken() { Token t = super.getNextToken(); return t.kind == ID ? getNextToken() : t; } }
      static class Polite extends P { Polite(String text) { super(new Quiet(new Asking(new StringReader(text)))); } public ParseException generateParseException() { return new ParseException("pardon?"); } }`;
    const body =
      'System.out.println(new Polite("7 ? so 1").Sum()); try { new Polite("+").Sum(); } catch (ParseException e) { System.out.println(e.getMessage()); }';
    const { runner } = await compiled(sums(main(body, classes)), { main: 'P' });
    expect(runner.parse('')).toMatchObject({ errorOutput: '', output: '8\npardon?\n' });
  });

  test("a constructor may set the parser up by hand, as JavaCC's own do", async () => {
    const constructor =
      'P(SimpleCharStream in) { token_source = new PTokenManager(in); token = new Token(); jj_ntk = -1; jj_gen = 0; for (int i = 0; i < 2; i++) jj_la1[i] = -1; for (int i = 0; i < jj_2_rtns.length; i++) jj_2_rtns[i] = new JJCalls(); }';
    const body = 'System.out.print(new P(new SimpleCharStream(System.in)).Sum());';
    const { runner } = await compiled(sums(main(body, constructor)), { main: 'P' });
    expect(runner.parse('1+2')).toMatchObject({ ok: true, output: '3', skipped: [] });
    expect(runner.parse('+').error!.expected).toMatchObject([{ name: 'NUM' }]);
  });

  test('a condition may have thousands of terms', async () => {
    const terms = Array.from({ length: 2000 }, (_, i) => `++n == ${i === 1500 ? 1501 : 0}`).join(' || ');
    const { runner } = await compiled(sums(main(`int n = 0; System.out.print((${terms}) + " " + n);`)), {
      main: 'P',
    });
    expect(runner.parse('').output).toBe('true 1501');
  });

  test('== on equal strings is an assumption', async () => {
    const body = 'String line = new Scanner(System.in).nextLine(); System.out.println(line == "a");';
    const { runner } = await compiled(sums(main(body)), { main: 'P' });
    expect(['a', 'b'].map((it) => runner.parse(it).assumptions.length)).toEqual([1, 0]);
  });

  test('output that rests on identity hashes says so', async () => {
    const { runner } = await compiled(
      sums(
        main('System.out.println(new HashSet<>(List.of(new int[0], new int[1])).iterator().next().length);'),
      ),
      { main: 'P' },
    );
    expect(runner.parse('').skipped).toMatchObject([{ missing: expect.stringContaining('identity hash') }]);
  });
});

describe("a ParseException's message", () => {
  const printing = (options: string) =>
    java(
      'void S() : {} { try { T() } catch (ParseException e) { System.out.print(e.getMessage()); } } void T() : {} { LOOKAHEAD(2) "a" "b" | "a" "c" | LOOKAHEAD(2) "d" "e" }',
      { options, tokens: 'TOKEN : { <X: "x"> }' },
    );

  // As JavaCC 7.0.12 printed them.
  test.each([
    [
      '',
      'Encountered " "x" "x "" at line 1, column 1.\nWas expecting one of:\n    "a" ...\n    "a" ...\n    ',
    ],
    [
      'JAVA_TEMPLATE_TYPE = "modern";',
      'Encountered unexpected token: "x" "x"\n    at line 1, column 1.\n\nWas expecting one of:\n\n    "a"\n',
    ],
    ['ERROR_REPORTING = false;', 'Parse error at line 1, column 1.  Encountered: x'],
    [
      'KEEP_LINE_COLUMN = false;',
      'Encountered " "x" "x ".\nWas expecting one of:\n    "a" ...\n    "a" ...\n    ',
    ],
  ])('with the options %j', async (options, message) => {
    expect((await compiled(printing(options), {})).runner.parse('x').output).toBe(message);
  });
});

describe('a project', () => {
  test('a found file is parsed only when it is needed', async () => {
    const files = {
      'a/Used.java': 'package a; public class Used { public static int by() { return 3; } }',
      'a/Broken.java': 'package a; class Broken {',
    };
    const sourcePath = { 'a.Used': 'a/Used.java', 'a.Broken': 'a/Broken.java' };
    const grammar = (call: string) => java(`int S() : {} { <NUM> { return ${call}; } }`);
    const used = await compiled(grammar('a.Used.by()'), {}, { files, sourcePath });
    expect([used.runner.parse('1').value, used.parser!.usedFiles, used.diagnostics]).toEqual([
      3,
      ['a/Used.java'],
      [],
    ]);
    const broken = await compiled(grammar('a.Broken.by()'), {}, { files, sourcePath });
    expect(broken.diagnostics).toMatchObject([
      { code: 'unsupported-java', severity: 'warning', file: 'a/Broken.java' },
    ]);
    expect(broken.runner.parse('1').skipped).toMatchObject([{ missing: 'a.Broken.by' }]);
  });

  test('another grammar may have the same name in another package', async () => {
    const inner = `options { STATIC = false; MULTI = true; } PARSER_BEGIN(P) package words; public class P {} PARSER_END(P) ${TOKENS} SimpleNode Words() : {} { ( Word() )+ <EOF> { return jjtThis; } } void Word() : {} { <ID> { if (token.image.equals("no")) throw new IllegalStateException("no"); } }`;
    const grammar = java(
      'int S() : {} { <TEXT> { return new words.P(new java.io.StringReader(token.image.substring(1))).Words().jjtGetNumChildren(); } }',
      { tokens: 'TOKEN : { <TEXT: "#" (~[])*> }' },
    );
    const { runner } = await compiled(grammar, {}, { files: { 'words/P.jjt': inner } });
    expect(runner.parse('#a b c')).toMatchObject({ ok: true, value: 3, skipped: [] });
    expect(runner.parse('#no').error).toMatchObject({
      thrownAt: { file: 'words/P.jjt' },
      stack: expect.arrayContaining([expect.objectContaining({ className: 'words.P', method: 'Word' })]),
    });
  });

  test('an edited stream reads the input, also a static one, and the trace keeps its places', async () => {
    const stream = `class SimpleCharStream {
      static String text; static int start, at;
      SimpleCharStream(java.io.Reader in) { if (text != null) throw new Error("twice"); ReInit(in); }
      void ReInit(java.io.Reader in) { text = new java.util.Scanner(in).nextLine().toLowerCase(); at = 0; }
      static char BeginToken() throws java.io.IOException { start = at; return readChar(); }
      static char readChar() throws java.io.IOException { if (at == text.length()) throw new java.io.IOException(); return text.charAt(at++); }
      static void backup(int n) { at -= n; }
      static String GetImage() { return text.substring(start, at); }
      static char[] GetSuffix(int n) { return text.substring(at - n, at).toCharArray(); }
      static int getBeginLine() { return 1; } static int getEndLine() { return 1; }
      static int getBeginColumn() { return start + 1; } static int getEndColumn() { return at; }
    }`;
    const { runner, tracer } = await compiled(
      java('void S() : {} { ( <ID> )+ <EOF> }'),
      {},
      { files: { 'SimpleCharStream.java': stream } },
    );
    const reuse = {};
    expect(['AB c', 'D'].map((it) => show(runner.parse(it, 'S', { reuse }).tree!))).toEqual([
      '(S ab c EOF)',
      '(S d EOF)',
    ]);
    const consumed = [...tracer().trace('ab c').steps({ detail: 'scans' })].filter(
      (it) => it.type === 'consume',
    );
    expect(consumed.map((it) => it.token!.offset)).toEqual([0, 3, 4]);
  });
});

describe('without main or entry', () => {
  test.each([
    [
      main('scale = 2; new P(System.in).Sum();'),
      {},
      [{ missing: 'P.main', remedies: [{ type: 'main', className: 'P', setsUp: ['scale'] }] }],
    ],
    [
      main('P p = new P(System.in); p.token_source.SwitchTo(0); p.Sum();'),
      {},
      [{ remedies: [{ setsUp: ['the lexical state'] }] }],
    ],
    [
      'P(int by) { this(System.in); scale = by; }',
      {},
      [{ missing: 'new P(int)', remedies: [{ type: 'entry', setsUp: ['scale'] }] }],
    ],
    [main('scale = 2; new P(System.in).Sum();'), { fields: { scale: 2 } }, []],
    [main('other = 2; new P(System.in).Sum(); scale = 2;', 'static int other;'), {}, []],
  ])('%s with %j skips %j', async (members, settings, skipped) => {
    expect((await compiled(sums(members), settings)).runner.parse('1').skipped).toMatchObject(skipped);
  });

  test("the outline names the grammar's main", async () => {
    expect((await build({ grammar: sums(main('')) })).outline.main).toBe('P');
  });
});

test('a ServiceLoader makes the providers that its resource lists, and goes on after one that fails', async () => {
  const provider = (name, more = '') =>
    `public class ${name} implements Runnable { ${more} public void run() { System.out.println("${name}"); } }`;
  const body = `for (Iterator<Runnable> it = ServiceLoader.load(Runnable.class).iterator(); it.hasNext(); )
    try { it.next().run(); } catch (ServiceConfigurationError e) { System.out.println(e.getMessage()); }`;
  const { runner } = await compiled(
    sums(main(body)),
    { main: 'P' },
    {
      files: {
        'A.java': provider('A'),
        'B.java': provider('B', 'public B() { throw new Error(); }'),
        'C.java': provider('C'),
      },
      resources: { 'META-INF/services/java.lang.Runnable': '# A\nC # first\nB\nC\n A\n' },
    },
  );
  expect(runner.parse('')).toMatchObject({
    output: 'C\njava.lang.Runnable: Provider B could not be instantiated\nA\n',
    skipped: [],
  });
});

test.each([
  ['> 1 || flag', true],
  ['> (flag ? 0 : 1)', true],
  ['>1 ? flag : !flag', false],
  ['>1 && flag || !flag', false],
])('JJTree compares only the first operand of #Made(%s) with the count', async (rule, withFlag) => {
  for (const flag of [true, false]) {
    const grammar = java(
      `void S() #Top : {} { A() #Made(${rule}) { System.out.print(jjtree.peekNode()); } <EOF> } void A() #Leaf : {} { <NUM> }`,
      { members: `static boolean flag = ${flag};` },
    );
    const { runner } = await compiled(grammar, {}, { fileName: 'P.jjt' });
    expect(runner.parse('1')).toMatchObject({ output: flag === withFlag ? 'Made' : 'Leaf', assumptions: [] });
  }
});
