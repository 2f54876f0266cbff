import { readdirSync, readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import * as language from '../src';
import { fingerprintOf } from '../src/format/fingerprint';
import { HEAD, marked, TYPESCRIPT_HEAD } from './marked';

const { format, formattingEdits, GrammarDocument } = language;
const formatted = (grammar) => {
  const result = format(new GrammarDocument({ grammar }));
  expect(result.refusal, grammar).toBeUndefined();
  return result.text;
};

function expectLayout(before, after, head = HEAD) {
  const whole = formatted(`${head}\n${before}`);
  expect(whole.slice(whole.indexOf('PARSER_END(G)\n\n') + 15)).toBe(`${after}\n`);
  expect(formatted(whole)).toBe(whole);
}

describe('layout', () => {
  it.each([
    [
      'spaces',
      'void A ( int x )throws E,F#N(>1):{ }{t=< B >.image("a"|C (1,2))*[LOOKAHEAD (2,"b",{ok})"b"]#M}',
      'void A(int x) throws E, F #N(>1) : {} { t = <B>.image ( "a" | C(1,2) )* [ LOOKAHEAD(2, "b", { ok }) "b" ] #M }',
    ],
    [
      'tokens',
      '< A,B >\nTOKEN[ IGNORE_CASE ]:{< #X : ( ~ [ "a" - "z","_" ] ) { 1 , 2 } >|< <X> >{f();}:A}',
      '<A, B> TOKEN [IGNORE_CASE] : { <#X: (~["a"-"z", "_"]){1,2}> | < <X> > { f(); } : A }',
    ],
    [
      'bars, with their comments',
      'TOKEN:{\n"a" | // one\n"bcd" | // two\n// three\n"e"|"f"}',
      'TOKEN : {\n  "a"   // one\n| "bcd" // two\n  // three\n| "e" | "f"\n}',
    ],
    [
      'groups',
      'void A():{}\n{ "a" ("b"\n|"c")+ "d" [\n"e"\n|\n"f"] }',
      'void A() : {}\n{\n  "a"\n  ( "b"\n  | "c"\n  )+ "d" [\n    "e"\n  |\n    "f"\n  ]\n}',
    ],
    [
      'blank lines',
      'SKIP:{" "} SKIP:{"b"}\n// c\nvoid A():{}{\n\n"a"\n\n\n"b"\n\n}\nSKIP:{"c"}\n\n\n',
      'SKIP : { " " }\nSKIP : { "b" }\n\n// c\nvoid A() : {} {\n  "a"\n\n  "b"\n}\n\nSKIP : { "c" }',
    ],
    [
      "the file's own indentation",
      'void A():{}\n{\n    "a"\n  | ("b"\n|"c")\n}',
      'void A() : {}\n{\n    "a"\n|   (   "b"\n    |   "c"\n    )\n}',
    ],
    [
      'code, which moves as a whole',
      'void A():{int  x ;\n  int y;}\n{\n  try{"a"}catch(E e){\n\t\tif(x)\n\t\t   f( 1 );\n\t}\n}',
      'void A() :\n{\n  int  x ;\n  int y;\n}\n{\n  try { "a" } catch (E e) {\n    if(x)\n       f( 1 );\n  }\n}',
    ],
    [
      'a block comment',
      'void A():{}{\n  "a"\n      /* b\n       * c */\n"d"}',
      'void A() : {} {\n  "a"\n  /* b\n   * c */\n  "d"\n}',
    ],
  ])('%s', (_, before, after) => expectLayout(before, after));

  it('breaks long lines', () => {
    const [a, b] = ['a', 'b'].map((it) => `"${it.repeat(45)}"`);
    expectLayout(
      `void A():{}{${a} B()|${b} B()|${a} ${b} ${a}}`,
      `void A() : {}\n{\n  ${a} B()\n| ${b} B()\n| ${a} ${b}\n  ${a}\n}`,
    );
    expectLayout(`void A():{}{${a}|${b}|${a}}`, `void A() : {}\n{\n  ${a} | ${b}\n| ${a}\n}`);
  });

  it('does not move a string that spans lines, or the class', () => {
    expectLayout(
      'void A():{}{\n"a" {f(`x\n      y`);\n }}',
      'void A() : {} {\n  "a" {f(`x\n      y`);\n }\n}',
      TYPESCRIPT_HEAD,
    );
    expect(
      formatted('options{A=1;B="b";}PARSER_BEGIN (G)\n\n class   G{ } \nPARSER_END( G )SKIP:{" "}'),
    ).toBe(
      'options {\n  A = 1;\n  B = "b";\n}\n\nPARSER_BEGIN(G)\n\n class   G{ } \nPARSER_END(G)\n\nSKIP : { " " }\n',
    );
  });

  it.each(['\r\n', '\r'])('keeps the line end %j, escapes and the marks at both ends', (end) => {
    const text = `\ufeff${HEAD}\nvoid \\u0041() : {} {\n  "\\u00e9" // c\n}\n\x1a`.replaceAll('\n', end);
    expect(formatted(text.replace(' : ', ':'))).toBe(text);
  });
});

it('refuses a syntax error, but no other', () => {
  expect(format(marked('void A() : {} { ( }').document)).toMatchObject({
    refusal: expect.stringContaining('Line 2'),
    diagnostics: [{ code: 'syntax' }],
  });
  expect(formatted(`${HEAD}void A():{}{Missing()}`)).toContain('{ Missing() }');
});

it.each([
  ['"a b"', '"a  b"'],
  ['f("a b");', 'f("a  b");'],
  ['/* c */', ''],
  ['( "x" | "y" ) "z"', '"x" | "y" "z"'],
])('would notice if %s became %s', (before, after) => {
  const source = 'void A() : {} { "a b" { f("a b"); } /* c */ ( "x" | "y" ) "z" }';
  expect(fingerprintOf(marked(source.replace(before, after)).document)).not.toBe(
    fingerprintOf(marked(source).document),
  );
});

it('gives edits of the changed lines alone', () => {
  const { document, edited } = marked('SKIP:{" "}\nSKIP : { "a" }\nSKIP:{"b"}');
  const edits = formattingEdits(document);
  expect(edits.map(({ range }) => range.start.line)).toEqual([1, 3]);
  expect(edited(edits)).toBe('SKIP : { " " }\nSKIP : { "a" }\nSKIP : { "b" }\n');
});

const GALLERY = new URL('../../../grammars/', import.meta.url);
const GRAMMARS = readdirSync(GALLERY, { recursive: true })
  .filter((name) => /\.jjt?$/.test(name))
  .map((name) => readFileSync(new URL(name, GALLERY), 'utf8'));

const EVERYTHING = `options { A = 1; B = ("a", "b"); } ${HEAD} TOKEN_MGR_DECLS : { int a;
  int b; } <*> SKIP : { " " { f(); } : S | <(~["a"-"z", "b"] | <X>){2,}> } <S, T> TOKEN [IGNORE_CASE] : { <#X: "x" ("y" | "z")*> }
  JAVACODE void f() #F { g(); } private List<T> A(int a,
  int b) throws E #a.b(>2) : { int x; } { LOOKAHEAD(2, B() [ "c" ], { a &&
  b }) (x).y = B<T>(1,
  2) #N | t = <X>.image ( "${'long '.repeat(12)}" | "${'longer '.repeat(9)}" B() | {} )+ try { <EOF> } catch (E e) { if (a)
  g(); } finally { // done
  } [ LOOKAHEAD({ ${'condition && '.repeat(8)} true }) <Y: "y"> ] }`;

it('formats the gallery', () => {
  for (const grammar of GRAMMARS) expect(formatted(formatted(grammar))).toBe(formatted(grammar));
});

it('is idempotent and changes nothing, wherever line ends and comments stand', () => {
  const { leaves } = new GrammarDocument({ grammar: EVERYTHING }).tree;
  const gaps = leaves.filter(({ role }, i) => role !== 'code' && leaves[i + 1]?.role !== 'code');
  const trivia = fc.constantFrom(
    '\n',
    '\n',
    '\n\n\n',
    '\n\t',
    '\n    ',
    ' // c\n',
    '\n// c\n',
    '/* c */',
    '\n/* c */ ',
    ' /* c\n   d */',
    '/* c */\n',
  );
  fc.assert(
    fc.property(
      fc.array(fc.tuple(fc.constantFrom(...gaps.map(({ end }) => end)), trivia), {
        maxLength: 60,
        size: 'max',
      }),
      (insertions) => {
        const grammar = insertions
          .toSorted(([a], [b]) => b - a)
          .reduce((text, [at, added]) => text.slice(0, at) + added + text.slice(at), EVERYTHING);
        const once = formatted(grammar);
        expect(formatted(once)).toBe(once);
        expect(once.replace(/[\s|]/g, '')).toBe(grammar.replace(/[\s|]/g, ''));
      },
    ),
    { seed: 1, numRuns: 300 },
  );
});

it('has every service answer anywhere in a text that is cut or damaged', () => {
  const place = fc.nat(EVERYTHING.length);
  fc.assert(
    fc.property(
      place,
      fc.nat(60),
      fc.constantFrom('', ...'<>([{}])"|#:\n', '/*', 'void X(', '\\u00'),
      place,
      (at, cut, added, elsewhere) => {
        const grammar = EVERYTHING.slice(0, at) + added + (cut > 50 ? '' : EVERYTHING.slice(at + cut));
        const document = new GrammarDocument({ grammar });
        const { leaves } = document.tree;
        expect(
          leaves
            .map((it) => document.slice(it))
            .join('')
            .replace(/\s/g, ''),
        ).toBe(grammar.replace(/\s/g, ''));
        for (const service of [
          language.outline,
          language.foldingRanges,
          language.semanticTokens,
          formattingEdits,
        ])
          service(document);
        for (const position of [at + added.length, elsewhere].map((it) =>
          document.positionAt(Math.min(it, grammar.length)),
        )) {
          for (const name of [
            'completions',
            'hover',
            'highlights',
            'definitions',
            'signatureHelp',
            'callItemAt',
          ])
            language[name](document, position);
          language.rename(document, position, 'New');
          language.indentLine(document, position.line, '\n');
        }
      },
    ),
    { seed: 1, numRuns: 300 },
  );
});
