import { describe, expect, it } from 'vitest';
import {
  callees,
  callers,
  callItemAt,
  definitions,
  foldingRanges,
  highlights,
  outline,
  references,
  SEMANTIC_LEGEND,
  semanticTokens,
} from '../src';
import { marked, TYPESCRIPT_HEAD } from './marked';

describe('go to definition', () => {
  it.each([
    'void A() : {} { B‸() } void «B»() : {} { "b" }',
    'void A() : {} { LOOKAHEAD(‸B()) x.y[0] = B<int>() } void «B»() : {} { "b" }',
    'void A() : {} { <‸X> } TOKEN : { <«X»: "x"> } void X() : {} { "y" }',
    'TOKEN : { <X: (<D‸>)+> | <#«D»: ["0"-"9"]> }',
    'TOKEN : { <«PLUS»: "+"> } void A() : {} { "‸+" }',
    '<S> TOKEN : { <OTHER: "+"> } void A() : {} { «"+"» "‸+" }',
    'MORE : { "/*" : ‸C } <«C»> SKIP : { "*/" } <DEFAULT, «C»> MORE : { <~[]> }',
    'void A() : {} { { if (token.kind == ‸X) return; } } TOKEN : { <«X»: "x"> }',
    'JAVACODE void «skip»() {} void A() : {} { try { "a" } catch (Exception e) { sk‸ip(); } }',
    'void \\u0041() : {} { "\\u0061" ‸B() } void «\\u0042»() : {} { "b" }',
    'void A() : {} { "a" /* ‸A() */ }',
    'void A() : {} { ‸Missing() }',
  ])('%s', (source) => {
    const { document, caret, ranges } = marked(source);
    expect(definitions(document, caret)).toEqual(ranges);
  });
});

describe('references', () => {
  it.each([
    'TOKEN : { <‸P: "+"> | <Q: <«P»> "="> } void A() : {} { <«P»> «"+"» { f(«P», G.«P», Op.P, "P"); } }',
    'void ‸A() : {} { "a" [ «A»() ] } JAVACODE void f() { «A»(); this.«A»(); list.A(); new A(); }',
    `${TYPESCRIPT_HEAD}TOKEN : { <‸P: "+"> } void A() : {} { "a" { f(\`\${«P»} P\`, { P: «P» }, /P/); } }`,
  ])('%s', (source) => {
    const { document, caret, ranges } = marked(source);
    expect(references(document, caret, false)).toEqual(ranges);
    expect(references(document, caret, true)).toHaveLength(ranges.length + 1);
  });

  it.each([
    '«B»() ( «B»() | ',
    '«B»() < «B»() }',
    '«B»() <X «B»() }',
    '«B»() Half «B»() }',
    '«B»() Half( «B»() }',
    '[ «B»() | | «B»() ) «B»() }',
    't = \n «B»() "open\n «B»() }',
    '«B»() { if (x) { «B»() }',
    'LOOKAHEAD(2, «B»() «B»() }',
  ])('in the half-typed body %j', (body) => {
    const { document, caret, ranges } = marked(`void A() : {} { ${body}\nvoid ‸B() : {} { "b" «B»() }`);
    expect(document.problems).not.toEqual([]);
    expect(references(document, caret, false)).toEqual(ranges);
  });

  it('finds the tokens after a half-typed one', () => {
    const { document, caret, ranges } = marked('TOKEN : { <A: ("a" \n| <«B»: "b"> }\nvoid S() : {} { <‸B> }');
    expect(definitions(document, caret)).toEqual(ranges);
  });
});

it.each([
  'TOKEN : { «‸<»A: (">" | <B>)+ «>» }',
  'void A() : {} { «[» "]" /* ] */ ( "a" )+ «‸]» }',
  'void A() : {} { "a" «‸{» f("}"); {} «}» }',
  'void «A»() : {} { "a" «‸A»() }',
])('highlights %s', (source) => {
  const { document, caret, ranges } = marked(source);
  expect(highlights(document, caret).map(({ range }) => range)).toEqual(ranges);
});

it('outlines every item, also a half-typed one', () => {
  const { document } = marked(`options { STATIC = false; }
    PARSER_BEGIN(G) class G {} PARSER_END(G)
    TOKEN_MGR_DECLS : { int depth; }
    <A, B> TOKEN [IGNORE_CASE] : { <IF: "if"> | "+" | <#D: ["0"-"9"]> : A }
    List<String> Half(int x) #Node : {} { ( "a"
    JAVACODE void skip() {}`);
  const lines = (symbols) =>
    symbols.flatMap(({ name, detail, children = [] }) => [
      `${name} | ${detail}`,
      ...lines(children).map((it) => `  ${it}`),
    ]);
  expect(lines(outline(document))).toEqual([
    'options | ',
    '  STATIC | false',
    'G | PARSER_BEGIN',
    'TOKEN_MGR_DECLS | ',
    '<A, B> TOKEN [IGNORE_CASE] | ',
    '  IF | "if"',
    '  "+" | ',
    '  #D | ["0"-"9"]',
    'Half | List<String> Half(int x) #Node',
    'skip | JAVACODE void skip()',
  ]);
});

it('gives callers and callees, of productions and of tokens', () => {
  const { document, caret, textOf } = marked(`TOKEN : { <N: (<D>)+> | <#D: ["0"-"9"]> }
    void Sum() : {} { Term() ( "+" Term() )* }
    void Term() : {} { <N> |‸ "(" Sum() ")" { recover(); } }
    JAVACODE void recover() { Term(); }`);
  const names = (calls) =>
    calls.map(({ item, fromRanges }) => `${item.name}: ${fromRanges.map(textOf).join(' ')}`);
  const term = callItemAt(document, caret);
  expect(term).toMatchObject({ name: 'Term', detail: 'void Term()' });
  expect(names(callers(document, term))).toEqual(['Sum: Term Term', 'recover: Term']);
  const used = callees(document, term);
  expect(names(used)).toEqual(['Sum: Sum', 'recover: recover', 'N: N', '"(": "("', '")": ")"']);
  const [digit] = callees(document, used[2].item);
  expect(names(callers(document, digit.item))).toEqual(['N: D']);
});

it('folds items, groups, code and comments', () => {
  const { document } = marked(
    [
      'PARSER_BEGIN(G)',
      'class G {',
      '  int x;',
      '}',
      'PARSER_END(G)',
      '// one',
      '// two',
      'void A() : {}',
      '{',
      '  (',
      '    "a" {',
      '      f();',
      '    }',
      '  )*',
      '}',
    ].join('\n'),
  );
  expect(foldingRanges(document).map((it) => Object.values(it).join(' '))).toEqual([
    '0 4',
    '1 2',
    '5 6 comment',
    '7 13',
    '9 12',
    '10 11',
  ]);
});

it('colours names by what they mean', () => {
  const { document, textOf } = marked(
    '<S> TOKEN : { <#D: "d"> }\n/* a\n b */ void A() #N : {} { <EOF> { SwitchTo(S); int other; } }',
  );
  const read = (withLexical) => {
    const { data } = semanticTokens(document, withLexical);
    const at = { line: 0, character: 0 };
    return Array.from({ length: data.length / 5 }, (_, i) => {
      const [lines, columns, length, type, modifiers] = data.slice(i * 5);
      Object.assign(at, { line: at.line + lines, character: (lines ? 0 : at.character) + columns });
      const marks = SEMANTIC_LEGEND.tokenModifiers.filter((_, bit) => modifiers & (1 << bit));
      return [
        textOf({ start: at, end: { ...at, character: at.character + length } }),
        SEMANTIC_LEGEND.tokenTypes[type],
        ...marks,
      ].join(' ');
    });
  };
  expect(read(false)).toEqual([
    'G class',
    'G class',
    'S namespace declaration',
    'D enumMember declaration readonly',
    'A function declaration',
    'N decorator',
    'EOF enumMember defaultLibrary',
    'S namespace',
  ]);
  expect(read(true)).toEqual(
    expect.arrayContaining(['TOKEN keyword', '"d" string', '/* a comment', ' b */ comment']),
  );
});
