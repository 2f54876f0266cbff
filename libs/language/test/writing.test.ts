import { build, compileGrammar } from '@jjlab/engine';
import { describe, expect, it } from 'vitest';
import {
  completions,
  hover,
  indentLine,
  InputCompleter,
  quickFixes,
  signatureHelp,
  toLspDiagnostic,
} from '../src';
import { HEAD, marked } from './marked';

const TOKENS =
  '\nSKIP : { <SPACE: " "> }\nTOKEN : { <NUMBER: (<DIGIT>)+> | <#DIGIT: ["0"-"9"]> | <PLUS: "+"> }\n<INNER> MORE : { "i" }';
const REST = `\nvoid Term(int depth) : {} { <NUMBER> }${TOKENS}`;

describe('completion', () => {
  const offered = (source, hasSnippets = true) => {
    const { document, caret, edited } = marked(source);
    const items = completions(document, caret, hasSnippets);
    return {
      labels: items.map(({ label }) => label),
      accept: (label) => edited([items.find((it) => it.label === label).textEdit]),
    };
  };

  it.each([
    ['void A() : {} { Te‸ }', 'Term', 'void A() : {} { Term($1) }'],
    ['void A() : {} { ( "a" | ‸', 'Term', 'void A() : {} { ( "a" | Term($1)'],
    ['void A() : {} { x = T‸(1) }', 'Term', 'void A() : {} { x = Term(1) }'],
    ['void A() : {} { NU‸ }', '<NUMBER>', 'void A() : {} { <NUMBER> }'],
    ['void A() : {} { <‸ Term(1) }', 'NUMBER', 'void A() : {} { <NUMBER> Term(1) }'],
    ['void A() : {} { <E‸> }', 'EOF', 'void A() : {} { <EOF> }'],
    ['void A() : {} { "‸" }', '"+"', 'void A() : {} { "+" }'],
    ['void A() : {} { "‸ Term(1) }', '"+"', 'void A() : {} { "+" Term(1) }'],
    ['void A() : {} { LOOKAHEAD(2, ‸) "a" }', '<PLUS>', 'void A() : {} { LOOKAHEAD(2, <PLUS>) "a" }'],
    ['void A() : {} { "a" #‸ }', 'void', 'void A() : {} { "a" #void }'],
    ['TOKEN : { <X: "x" <D‸> }', 'DIGIT', 'TOKEN : { <X: "x" <DIGIT>> }'],
    ['TOKEN : { <X: (<D‸>)+> }', 'DIGIT', 'TOKEN : { <X: (<DIGIT>)+> }'],
    ['TOKEN : { <X: "x" DI‸> }', '<DIGIT>', 'TOKEN : { <X: "x" <DIGIT>> }'],
    ['TOKEN : { <X: "x"> : ‸ }', 'INNER', 'TOKEN : { <X: "x"> : INNER }'],
    ['<DEFAULT, I‸> TOKEN : { "x" }', 'INNER', '<DEFAULT, INNER> TOKEN : { "x" }'],
    ['<‸', 'INNER', '<INNER'],
    ['<INNER> SP‸', 'SPECIAL_TOKEN', '<INNER> SPECIAL_TOKEN'],
    ['TOKEN : { "x" { SwitchTo(‸); } }', 'INNER', 'TOKEN : { "x" { SwitchTo(INNER); } }'],
    ['TOKEN : { "x" { mat‸ } }', 'matchedToken', 'TOKEN : { "x" { matchedToken } }'],
    [
      'void A() : {} { { if (token.kind == P‸) {} } }',
      'PLUS',
      'void A() : {} { { if (token.kind == PLUS) {} } }',
    ],
    ['void A() : {} { New() }\nNe‸', 'New', 'void A() : {} { New() }\nvoid New() : {}\n{\n\t$0\n}'],
  ])('in %j takes %s', (source, label, result) => {
    expect(offered(source + REST).accept(label)).toBe(result + REST);
  });

  it.each([
    ['void A() : {} { <‸> }', ['EOF', 'NUMBER', 'PLUS']],
    ['TOKEN : { <X: <‸>> }', ['X', 'NUMBER', 'SPACE', 'DIGIT', 'PLUS']],
    ['TOKEN : { <NEW‸', []],
    ['void A() : {} { "a" // Te‸\n }', []],
    ['void A() : {} { "a" /* ‸ */ }', []],
    ['void A() : {} { { f("Te‸"); } }', []],
    ['void A() : {} { { // Te‸\n } }', []],
    ['void A() : {} { { list.‸ } }', []],
    ['void Ne‸', []],
    [`options { STATIC = ‸ }${HEAD}`, ['true', 'false']],
    [`options { output_language = "‸"; }${HEAD}`, ['"java"', '"typescript"']],
  ])('in %j offers just %j', (source, labels) => {
    expect(offered(source + REST).labels).toEqual(labels);
  });

  it('offers the options that are not set', () => {
    const { labels, accept } = offered(`options { STATIC = false; IGN‸ }${HEAD}`, false);
    expect(labels).not.toContain('STATIC');
    expect(accept('IGNORE_CASE')).toBe('options { STATIC = false; IGNORE_CASE = true; }');
  });

  it('has snippets that make a valid grammar', async () => {
    const add = (text, label) => offered(text, false).accept(label);
    const items = ['TOKEN', 'SKIP', 'SPECIAL_TOKEN', 'MORE', 'TOKEN_MGR_DECLS', 'JAVACODE'].map((label) =>
      add('\n‸', label),
    );
    const rules = ['private', 'identifier', 'number', 'string'].map((label) => add('TOKEN : { ‸ }', label));
    const grammar = [
      add('‸', 'options'),
      add('‸', 'PARSER_BEGIN'),
      ...items,
      ...rules,
      'void S() : {} { <STRING> <EOF> }',
    ].join('\n');
    const { runner, diagnostics } = await compileGrammar({ grammar });
    expect(diagnostics.filter(({ severity }) => severity === 'error')).toEqual([]);
    expect(runner.parse('/* a */\t"b\\"c" // d\n').ok).toBe(true);
  });
});

describe('hover', () => {
  const SUMS = `void Start() : {} { Sum() <EOF> }
// Adds.
int Sum() : { int x; } { [ "-" ] Term(0) ( "+" Term(1) { x++; } )* | {} }${REST}`;
  const shown = (source, previous?) => {
    const { document, caret } = marked(source, {}, previous);
    return hover(document, caret)?.contents.value;
  };

  it('shows a production with its comment, FIRST and FOLLOW', () => {
    expect(shown(SUMS.replace('Sum()', 'S‸um()'))).toBe(
      '```javacc\n// Adds.\nint Sum() : { … } { [ "-" ] Term(0) ( "+" Term(1) { … } )* | {} }\n```\n\n' +
        '**FIRST** `"-"` `<NUMBER>`, or nothing at all\n\n**FOLLOW** `<EOF>`',
    );
  });

  it.each([
    [
      '{ <NUMBER>',
      '{ <‸NUMBER>',
      '<NUMBER: (<DIGIT>)+>\n```\n\n`TOKEN` of kind 4, in the state `DEFAULT`.\n\n**FOLLOW** `<EOF>` `"+"`',
    ],
    ['(<DIGIT>', '(<‸DIGIT>', 'A private token'],
    ['<INNER>', '<‸INNER>', '**Matches** `"i"`'],
    [')*', '‸)*', '**FIRST** `"+"`, or nothing at all\n\n**FOLLOW** `<EOF>`'],
    ['SKIP', 'SK‸IP', 'is dropped'],
    ['void Start', `options { ‸lookahead = 2; }${HEAD}void Start`, 'By default `1`'],
  ])('explains %s', (plain, withCaret, text) => {
    expect(shown(SUMS.replace(plain, withCaret))).toContain(text);
  });

  it('goes by the last whole version of a half-typed production', () => {
    const text = shown(SUMS.replace('[ "-" ] Term(0)', '[ "-" ] ‸Term(0) ( |'), marked(SUMS).document);
    expect(text).toContain('**FOLLOW** `<EOF>` `"+"`\n\nThe grammar has a syntax error');
  });

  it('keeps the text of a grammar out of the markup', () => {
    expect(shown('/* ``` [x](y) */\nvoid ‸A() : {} { "`[a](b)" }')).toMatch(
      /^````javacc\n[^]*\n````\n\n\*\*FIRST\*\* `` "`\[a\]\(b\)" ``/,
    );
  });
});

it('shows the parameter whose argument is being typed', () => {
  const { document, caret } = marked(
    'void A() : {} { B(f(1, 2), ‸) } void B(Map<A, B> map, int x) : {} { "b" }',
  );
  expect(signatureHelp(document, caret)).toMatchObject({
    signatures: [
      { label: 'B(Map<A, B> map, int x)', parameters: [{ label: 'Map<A, B> map' }, { label: 'int x' }] },
    ],
    activeParameter: 1,
  });
});

it.each([
  ['void A() : {}\n{\n‸\n}', '\n', 2],
  ['void A() : {}\n{\n    "a"\n|   "b"\n‸\n}', '\n', 4],
  ['void A() : {}\n{\n  "a"\n  |‸\n}', '|', 0],
  ['void A() : {}\n{\n  "a"\n| ( "b"\n‸', '\n', 4],
  ['void A() : {}\n{\n  "a"\n| ( "b"\n      |‸\n}', '|', 2],
  ['void A() : {}\n{\n  "a" [\n    "b"\n    ]‸\n}', ']', 2],
  ['TOKEN : {\n  <A: "a">\n| <B:\n‸\n}', '\n', 4],
  ['void A() : {}\n{\n  {\n    if (x) {\n‸\n    }\n  }\n}', '\n', 6],
  ['void A() : {}\n{\n  {\n    if (x) {\n      f();\n      }‸\n  }\n}', '}', 4],
  ['PARSER_BEGIN(G)\nclass G {\n    int x;\n‸\n}\nPARSER_END(G)', '\n', 4],
  ['void A() : {} { "a" }\n   ‸', '\n', 0],
  ['/* a\n   ‸\n */', '\n', 3],
  ['void A() : {}\n{\n     "a" |‸\n}', '|', 5],
])('indents %j after %j by %i', (source, typed, width) => {
  const { document, caret, edited } = marked(source);
  const lines = edited(indentLine(document, caret.line, typed)).split('\n');
  expect(lines[source.slice(0, source.indexOf('‸')).split('\n').length - 1].search(/[^ ]|$/)).toBe(width);
});

it('turns diagnostics and their fixes into those of LSP', async () => {
  const { document, caret, ranges, edited } = marked(
    'options { «STATIC = 3»‸; }\n' + HEAD + 'void A() : {} { "a" <EOF> }',
  );
  const found = (await build(document.source)).diagnostics.find(({ code }) => code === 'bad-option');
  const fixes = [{ title: 'Use false', safe: true, edits: [{ offset: 19, length: 1, text: 'false' }] }];
  const diagnostic = { ...found, fixes, example: { start: 'A', input: 'a' } };
  expect(toLspDiagnostic(diagnostic, () => 'uri')).toMatchObject({
    range: ranges[0],
    severity: 2,
    message: `${found.message}\nExample for A: a`,
  });
  const [fix] = quickFixes([diagnostic], document.source, { start: caret, end: caret });
  expect(edited(fix.edits)).toContain('STATIC = false;');
  expect(
    quickFixes([diagnostic], document.source, {
      start: { line: 1, character: 0 },
      end: { line: 2, character: 0 },
    }),
  ).toEqual([]);
});

describe('completion of an input', async () => {
  const source = {
    grammar: `${HEAD}SKIP : { " " }
      TOKEN : { <PRINT: "print"> | <BOOL: "yes" | "no"> | <NAME: (["a"-"z"])+> | <NUMBER: (["0"-"9"])+> }
      void Program() : {} { <EOF> | ( Statement() ";" )+ <EOF> }
      void Statement() : {} { LOOKAHEAD(3) <NAME> ":=" Value() | <NAME> "(" ")" | <PRINT> Value() [ ( "<" | "<=" ) Value() ] }
      void Value() : {} { <NUMBER> | <BOOL> }`,
  };
  const { runner, tracer } = await compileGrammar(source);
  const completer = new InputCompleter(source, runner, tracer());

  it.each([
    ['', ['print', '«x»']],
    ['print 1;', ['print 1;print', 'print 1;«x»']],
    ['a ', ['a :=', 'a (']],
    ['a := ', ['a := yes', 'a := no', 'a := «1»']],
    ['pr', ['print', 'pr:=', 'pr(']],
    ['print', ['print yes', 'print no', 'print« 1»']],
    ['print Y', ['print yes']],
    ['a :', ['a :=']],
    ['print 1 <', ['print 1 <=', 'print 1 <yes', 'print 1 <no', 'print 1 <«1»']],
    ['; ', []],
  ])('after %j', (input, results) => {
    const offers = completer.complete(input);
    expect(
      offers.map(({ from, text, isSample }) => input.slice(0, from) + (isSample ? `«${text}»` : text)),
    ).toEqual(results);
  });

  it('names a token without a fixed text, and starts where it is told', () => {
    expect(completer.complete('', 'Value').at(-1)).toMatchObject({
      label: '<NUMBER>',
      detail: '(["0"-"9"])+',
    });
  });
});
