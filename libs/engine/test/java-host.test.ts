import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { GrammarSource } from '@jjlab/model';
import fc from 'fast-check';
import { describe, expect, onTestFinished, test } from 'vitest';
import { compileGrammar } from '../src';
import { generateParser } from '../src/generate';
import { findings, java, parse, runnerOf, show, TOKENS } from './grammars';

async function run(source: GrammarSource, input: string) {
  const { runner, diagnostics } = await compileGrammar(source);
  expect(diagnostics).toEqual([]);
  return runner!.parse(input);
}

describe('the settings', () => {
  test('give arguments, field values, the first state and repetition', async () => {
    const grammar = java(
      'void Line(int n, String s) : {} { <RAW> { System.out.print(n + s + names + token_source.mark); } }',
      {
        members: 'java.util.List<String> names;',
        tokens: `${TOKENS} TOKEN_MGR_DECLS : { char mark; } <OTHER> TOKEN : { <RAW: ~[]> }`,
      },
    );
    const fields = { names: { java: 'java.util.List.of("x")' }, 'token_source.mark': { java: "'!'" } };
    const settings = { arguments: [2, 'a\n'], fields, lexicalState: 'OTHER', repeat: true };
    const { output, tree } = await run({ grammar, settings }, '??');
    expect(output).toBe('2a\n[x]!'.repeat(2));
    expect(show(tree!)).toBe('(Line* (Line ?) (Line ?))');
  });

  test('prefer the most exact answer', async () => {
    const grammar = java(
      'void S() : {} { { System.out.print(flag(Feature.a) + " " + flag( Feature.b ) + " " + Config.N * 2); } }',
    );
    const answers = { flag: false, 'flag(Feature.b)': true, 'Config.N': 4 };
    expect((await run({ grammar, settings: { answers } }, '')).output).toBe('false true 8');
  });

  test.each([
    [{ fields: { nonesuch: 1 } }, /the field nonesuch .*No variable/],
    [{ fields: { size: 'x' } }, /the field size .*String cannot be converted to int/],
    [{ answers: { isBig: { java: '1 +' } } }, /answer for isBig .*not valid Java/],
    [{ answers: { isBig: 'yes' } }, /answer for isBig .*cannot be converted to boolean/],
    [{ answers: { isBgi: true } }, /answer for isBgi is never used/],
    [{ arguments: [1] }, /there are 1, but S takes 0/],
    [{ lexicalState: 'NONE' }, /the states are DEFAULT/],
  ])('are checked: %j', async (settings, message) => {
    const grammar = java('void S() : {} { { if (!Table.isBig()) size++; } }', { members: 'int size;' });
    const { diagnostics } = await compileGrammar({ grammar, settings });
    expect(diagnostics).toMatchObject([{ code: 'bad-setting', message: expect.stringMatching(message) }]);
  });
});

describe('further files', () => {
  test("give the parser's superclass, which can call back", async () => {
    const grammar = java(
      'void S() : {} { LOOKAHEAD({ isLong() }) <ID> { System.out.print(seen); } | <ID> }',
    ).replace('class P', 'class P extends Base');
    const base = `abstract class Base {
      protected int seen = 5;
      abstract Token getToken(int index);
      boolean isLong() { seen++; return getToken(1).image.length() > 1; }
    }`;
    expect((await run({ grammar, files: { 'Base.java': base } }, 'ab')).output).toBe('6');
  });

  test('replace Token, with a factory of its own', async () => {
    const grammar = java(
      'void S() : {} { <ID> <NUM> { System.out.print(((Token.Number) token).value + token.beginColumn); } }',
    );
    const token = `public class Token {
      public int kind, beginColumn; public String image; public Token next;
      static class Number extends Token { int value; }
      static Token newToken(int kind, String image) {
        if (kind != PConstants.NUM) return new Token();
        Number made = new Number();
        made.value = Integer.parseInt(image);
        return made;
      }
    }`;
    const { output, tree } = await run({ grammar, files: { 'Token.java': token } }, 'a 40');
    expect([output, show(tree!)]).toEqual(['43', '(S a 40)']);
  });

  test('replace node classes, and are told apart by their packages', async () => {
    const grammar = java('void S() : {} { <ID> { jjtThis.name = Names.of(token.image); } }', {
      options: 'MULTI = true;',
    }).replace('class P', 'import b.Names; class P');
    const files = {
      'ASTS.java':
        'class ASTS extends SimpleNode { String name; ASTS(int id) { super(id); } public String toString() { return "S:" + name; } }',
      'a/Names.java': 'package a; public class Names { static String of(String it) { return "wrong"; } }',
      'b/Names.java': 'package b; public class Names { static String of(String it) { return it + it; } }',
    };
    expect((await run({ grammar, files }, 'x')).ast).toMatchObject([{ name: 'S:xx' }]);
  });
});

describe('faults', () => {
  test('an exception is reported at its line in the grammar', async () => {
    const grammar = java('void S() : {} { <ID> {\n  int n = 0;\n  n = half(n);\n} }', {
      members: '\n  int half(int n) {\n    return 1 / n; }',
    });
    expect((await parse(grammar, 'a')).error).toMatchObject({
      kind: 'action',
      message: '/ by zero',
      thrownAt: { line: 4, column: 5 },
    });
  });

  test('a very long expression runs, and a very deep one is a diagnostic', async () => {
    const printing = (expression: string) => java(`void S() : {} { { System.out.print(${expression}); } }`);
    expect((await parse(printing(Array(10_000).fill('"a"').join(' + ')), '')).output).toHaveLength(10_000);
    const { diagnostics } = await compileGrammar({ grammar: printing(`"a"${'.trim()'.repeat(10_000)}`) });
    expect(diagnostics.map((it) => it.code)).toContainEqual(expect.stringMatching(/^unsupported-/));
  });

  test('System.exit ends the run, whatever is there to catch', async () => {
    const grammar = java('void S() : {} { { try { System.exit(3); } catch (Throwable e) { } } }');
    expect((await parse(grammar, '')).error?.message).toBe('System.exit(3) ended the run');
  });

  test('syntax errors are located, and newer Java gets a note', async () => {
    expect(await findings(java('void S() : { int n = 1 } { <ID> { n = = 2; } }'))).toEqual([
      'syntax: 1',
      'syntax: =',
    ]);
    expect(await findings(java('void S() : { Runnable r = () -> {}; } { <ID> }'))).toEqual([
      'newer-java: () -> {}',
    ]);
  });

  test('== on strings, which cannot be exact, gets a warning', async () => {
    const grammar = java(
      'void S() : {} { <ID> { boolean b = token.image == "a" || token.image != null || "a" == "a"; } }',
    );
    expect(await findings(grammar)).toEqual(['string-identity: token.image == "a"']);
  });

  test.each([
    ['<#if x> void T() : {} { "t" } </#if>', 'template: <#if x>'],
    ['void T() : {} { { ${call}(); } }', 'template: ${call}'],
    ['\n#ifdef X\nvoid T() : {} { "t" }\n#endif\n', 'template: #ifdef X'],
  ])('a template gets one diagnostic: %s', async (text, expected) => {
    expect(await findings(java(`void S() : {} { "\${not one}" } ${text}`))).toEqual([expected]);
  });

  test.each([
    ['static class A extends I { A() {} }', 'A'],
    ['static class A extends I {}', 'class A'],
  ])('a constructor that lacks an outer instance gets a warning: %s', async (inner, place) => {
    const members = `static class O { class I {} ${inner} }`;
    const grammar = java('void S() : {} { { new O.A(); } }', { members });
    expect(await findings(grammar)).toEqual([`unsupported-java: ${place}`]);
  });

  test('an enum constant that no constructor fits gets a warning', async () => {
    const grammar = java('void S() : {} { { E.values(); } }', { members: 'enum E { X(1); E() {} }' });
    expect(await findings(grammar)).toEqual(['unsupported-java: X(1)']);
  });

  test('Java with its words shuffled gives diagnostics or a result, and never an exception', async () => {
    const words =
      `class B extends P { int f ; B ( int f ) { this . f = f ; } } enum E { X , Y } long wide = 1L ; char [ ] cs = { 'a' } ;
      Object go ( String s , Double d ) { var list = new java.util.ArrayList < String > ( ) ; list . add ( s + d ) ;
      for ( String it : list ) { switch ( it ) { case "a" : wide <<= cs [ 0 ] ++ ; break ; default : d = d * 2 ; } }
      try { list . forEach ( it -> s . length ( ) ) ; } catch ( Exception e ) { throw e ; } return wide > 0 ? E . X : ( int ) wide ; }`.split(
        /\s+/,
      );
    const names = words.flatMap((word, i) => (/^[\w"']/.test(word) ? [i] : []));
    await fc.assert(
      fc.asyncProperty(fc.constantFrom(...names), fc.constantFrom(...names), async (to, from) => {
        const members = words.with(to, words[from]).join(' ');
        const { runner, diagnostics } = await compileGrammar({
          grammar: java('void S() : {} { { go("a", 1.5); E.values(); } }', { members }),
        });
        expect(
          diagnostics.filter((it) => it.code === 'unsupported-code' || it.message.includes('failed here')),
        ).toEqual([]);
        runner?.parse('');
      }),
      { seed: 3, numRuns: 400 },
    );
  });
});

async function importParser(files) {
  const folder = mkdtempSync(join(tmpdir(), 'jjlab-java-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  for (const [name, text] of Object.entries({ ...files, 'package.json': '{"type":"module"}' }))
    writeFileSync(join(folder, name), text);
  return (await import(/* @vite-ignore */ pathToFileURL(join(folder, 'P.js')).href)).P;
}

test("a host can iterate Java's collections and maps, and its fields have usable types", async () => {
  const grammar = java(
    `Object S() : {} { { map.put('a', java.util.List.of(1, 2L, "x")); map.put(true, null); return map; } }`,
    {
      members:
        'public java.util.Map<Object, Object> map = new java.util.LinkedHashMap<>(); public String last;',
    },
  );
  const { files } = await generateParser({ grammar }, { format: 'js' });
  const P = await importParser(files);
  const map = new Map(new P('').S());
  expect([...map.keys()]).toEqual(['a', true]);
  expect([...map.get('a')]).toEqual([1, 2n, 'x']);
  expect(map.get(true)).toBeNull();
  expect(JSON.stringify(files)).toMatch(/map: any;\\n +last: string \| null;/);
});

test("JSON.stringify shows the JDK's containers as a parse result does", async () => {
  const grammar = java(
    `Object S() : { java.util.Map<Object, Object> map = new java.util.LinkedHashMap<>(); } { {
       map.put("__proto__", java.util.Optional.of(java.util.List.of(1)));
       map.put('c', new java.util.concurrent.atomic.AtomicLong(2));
       map.put(3, java.util.OptionalInt.of(3));
       map.put(null, java.util.Optional.empty());
       return map;
     } }`,
  );
  const P = await importParser((await generateParser({ grammar }, { format: 'js' })).files);
  const json = '{"3":3,"__proto__":[1],"c":2,"null":null}';
  expect(JSON.stringify(new P('').S())).toBe(json);
  expect(JSON.stringify((await runnerOf(grammar)).parse('').value)).toBe(json);
});

test('a shipped parser runs its Java, and carries only the JDK that it uses', async () => {
  const grammar = java(
    `long Sum() : { long sum = 0; } { ( <NUM> { sum += Long.parseLong(token.image); seen.add(token.image); } )+ <EOF> { return sum; } }`,
    {
      members:
        'java.util.List<String> seen = new java.util.ArrayList<>(); public int count() { return seen.size(); }',
    },
  );
  const { files } = await generateParser({ grammar }, { format: 'js' });
  expect(files['P.js']).toContain('java.util.ArrayList');
  expect(files['P.js']).not.toMatch(/HashMap|Formatter/);
  const P = await importParser(files);
  const parser = new P('9007199254740993 2');
  expect([parser.Sum(), parser.count()]).toEqual([9007199254740995n, 2]);

  const plain = await generateParser({ grammar: java('void S() : {} { <ID> }') }, { format: 'ts' });
  expect(Object.keys(plain.files)).toEqual(['P.ts', 'jjlab-runtime.ts']);
});

test('every input starts with fresh static fields, in all classes', async () => {
  const members = `static int count; static java.util.List<String> seen = new java.util.ArrayList<>();
    static class Base { static int total = 10; static { total++; } }
    static class Derived extends Base { static String last; }
    enum Mode { ONE; int uses; }`;
  const grammar = java(
    `TOKEN_MGR_DECLS : { static int marks; } TOKEN : { <MARK: "!"> { marks++; } }
    void S() : {} { <MARK> <ID> {
      seen.add(token.image);
      System.out.print(++count + " " + seen + ++Derived.total + Derived.last + ++Mode.ONE.uses + token_source.marks);
      Derived.last = token.image;
    } }`,
    { members },
  );
  const runner = await runnerOf(grammar);
  expect(['! a', '! b'].map((input) => runner.parse(input).output)).toEqual([
    '1 [a]12null11',
    '1 [b]12null11',
  ]);
});

describe('a name with a character that only Java allows', () => {
  test('works for tokens, states, productions and all that the code declares', async () => {
    const grammar = `PARSER_BEGIN(P) public class P {
        static int s€ = 1; int f€ = 2;
        enum E€ { A€, B€ }
        record R€(int c€) {}
        interface I€ { int m€(int a€); }
        static class C€ implements I€ { C€(R€ r€) {} public int m€(int a€) { return a€ + s€; } }
        String m€(E€ e€) {
          int £ = 0;
          l€: for (int i€ : new int[] { 1, 2 }) { £ += i€; if (i€ == 1) continue l€; }
          try { throw new Exception(); } catch (Exception x€) { £++; }
          I€ g€ = (v€) -> v€ * 2;
          Object o€ = new C€(new R€(3));
          if (o€ instanceof C€ k€) £ += k€.m€(g€.m€(f€));
          switch (e€) { case B€: £ += new R€(10).c€(); }
          return £ + " " + e€ + " " + new R€(3) + " " + o€.getClass().getSimpleName();
        }
      } PARSER_END(P)
      TOKEN : { <A€: "a"> : S€ } <S€> TOKEN : { <B€: "b"> }
      String p€() : { Token t€; int n€; } { t€ = <A€> n€ = q€(B€) { return m€(E€.B€) + " " + t€.image + n€; } }
      int q€(int k€) : {} { LOOKAHEAD(2) <B€> { return k€; } | { return 0; } }`;
    expect((await parse(grammar, 'ab')).value).toBe('19 B€ R€[c€=3] C€ a2');
  });

  test('works for a production whose name is also kept for the parser', async () => {
    expect(
      (await parse('PARSER_BEGIN(P) class P {} PARSER_END(P) int jj_€() : {} { "a" { return 1; } }', 'a'))
        .value,
    ).toBe(1);
  });

  test.each([
    ['P€', 'PARSER_BEGIN(P€) class P€ {} PARSER_END(P€) void S() : {} { "a" }'],
    ['N€', 'PARSER_BEGIN(P) class P {} PARSER_END(P) void S() : {} { "a" #N€ }'],
    ['S€', 'PARSER_BEGIN(P) class P {} PARSER_END(P) void S€() : {} { "a" #N }'],
  ])('is refused at its place for %s, which a module would export', async (name, grammar) => {
    const { diagnostics } = await compileGrammar({ grammar });
    expect(diagnostics).toMatchObject([{ code: 'unsupported-code', column: grammar.indexOf(name) + 1 }]);
  });
});
