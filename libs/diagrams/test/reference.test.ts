import { describe, expect, it } from 'vitest';
import { bnfText, inlineBnf, readReference, referencePage } from '../src';
import { leavesOf } from '../src/term';
import { productionOf, referenceOf, tokenOf } from './grammars';

const tokensOf = (reference) => reference.tokenGroups.flatMap(({ rules }) => rules);

describe('the syntax of a rule', () => {
  it.each([
    ['x = A(1) { act(); } t = <B> "c"', 'A <B> "c"'],
    ['[ "a" ] ( "b" )* ( "c" | "d" )+', '( "a" )? ( "b" )* ( "c" | "d" )+'],
    ['"a" ( "b" | ( "c" | "d" ) ) ( ( "e" ) )', '"a" ( "b" | "c" | "d" ) "e"'],
    ['"a" | "b" | { fail(); }', '( "a" | "b" )?'],
    ['try { ( "a" "b" ) #N } catch (E e) {}', '"a" "b"'],
    ['LOOKAHEAD(2) "a" | <EOF>', '"a" | <EOF>'],
    ['<N: "n"> <["0"-"9"] "x">', '<N> <["0"-"9"] "x">'],
    ['{}', '/* empty */'],
  ])('%s is %s', (expansion, bnf) => expect(inlineBnf(productionOf(expansion).term)).toBe(bnf));

  it.each([
    ['("a"){2} ("b"){2,} ("c"){0,3}', '( "a" ){2} ( "b" ){2,} ( "c" ){0,3}'],
    ['~["\\n", "a"-"z", "\u05d0"]', '~["\\n", "a"-"z", "\\u05d0"]'],
    ['"\\"\\\\\\0 \u00a0é"', '"\\"\\\\\\u0000 \\u00a0é"'],
  ])('the token %s is %s', (regex, bnf) => expect(inlineBnf(tokenOf(regex).term)).toBe(bnf));

  it('keeps lookaheads when asked', () => {
    const { term } = productionOf('LOOKAHEAD(3, A() "x", { a  &&\n b }) A() | "y"', { lookaheads: true });
    expect(inlineBnf(term)).toBe('LOOKAHEAD(3, A "x", { a && b }) A | "y"');
  });

  it('tells JAVACODE from a body that cannot be read, and goes on after that', () => {
    const { productions, diagnostics } = referenceOf(
      'JAVACODE void J() { skip(); }\nvoid B() : {} { "a" | }\nvoid C() : {} { "c" }',
    );
    expect(productions.map(({ term }) => inlineBnf(term))).toEqual([
      '/* JAVACODE */',
      '/* syntax error */',
      '"c"',
    ]);
    expect(diagnostics).toMatchObject([{ code: 'syntax', line: 3 }]);
  });

  it('stays as it was while a production is half-typed', () => {
    const previous = referenceOf('void S() : {} { "a" }');
    const [rule] = referenceOf('void S() : {} { "a" | }', { previous }).productions;
    expect([inlineBnf(rule.term), rule.isStale]).toEqual(['"a"', true]);
  });

  it('reads the code in the language that the settings choose', () => {
    const grammar = 'PARSER_BEGIN(G) class G {} PARSER_END(G) void S() : {} { "a" { f(`}`); } }';
    expect(readReference({ grammar }).diagnostics).not.toEqual([]);
    const settings = { options: { output_language: 'typescript' } };
    expect(readReference({ grammar, settings }).diagnostics).toEqual([]);
  });
});

describe('cross-references', () => {
  const reference = referenceOf(`
    void A() : {} { A() "+" <PLUS> <N> "-" Missing() <I: "i"> }
    void N() : {} { A() A() <I> }
    <OTHER> TOKEN : { <MINUS: "-"> : DEFAULT }
    TOKEN : { <PLUS: "+"> | <N: "+" <D>> | <#D: ["0"-"9"]> }
    SKIP : { " " | "\\t" | "#" : OTHER }`);

  it('lead from names and strings to their definitions', () => {
    expect(leavesOf(reference.productions[0].term).map(({ target }) => target)).toEqual([
      ...['A', 'token-PLUS', 'token-PLUS', 'token-N'],
      ...[undefined, undefined, 'token-I'],
    ]);
  });

  it('lead back, once for each user', () => {
    const users = [...reference.productions, ...tokensOf(reference)].map(
      ({ id, traits, usedBy }) => `${id} [${traits}] ${usedBy.map(({ name }) => name)}`,
    );
    expect(users).toEqual([
      'A [] A,N',
      'N [] ',
      'token-MINUS [→ DEFAULT] ',
      'token-PLUS [] A',
      'token-N [] A',
      'token-D [private] <N>',
      'unnamed-SKIP [] ',
      'unnamed-SKIP-2 [→ OTHER] ',
      'token-I [defined in A] A,N',
    ]);
  });
});

describe('comments', () => {
  it('go to the definition that they precede or end, and never come from code or strings', () => {
    const reference = referenceOf(`
      TOKEN_MGR_DECLS : { /* of code */ }
      /*********
       * Words *
       *********/
      TOKEN : /* in full */ {
        <A: "/* a */"> // the first
      | /** the second */ <B: "//"> { /* of an action */ }
      }
      // One
      //   two
      /**
       * Three
       *
       *   four
       */
      void S() : {} { /* inside */ <A> } // five
      void T() : {} { <B> }`);
    expect(reference.tokenGroups[0].comments).toEqual(['Words', 'in full']);
    expect(tokensOf(reference).map(({ comments }) => comments)).toEqual([['the first'], ['the second']]);
    expect(reference.productions.map(({ comments }) => comments)).toEqual([
      ['One\n  two', 'Three\n\n  four', 'five'],
      [],
    ]);
  });
});

describe('plain BNF', () => {
  it('breaks long rules along their structure', () => {
    const long = (name) => `${name}${'_'.repeat(30)}()`;
    const text = bnfText(
      referenceOf(`// Starts \x1b[31mhere.
        void S() : {} { "a" ( ${long('A')} "x" | ${long('B')} | ${long('C')} )* "z" | "b" }
        <*> TOKEN [IGNORE_CASE] : { <#T: "t"> }`),
    );
    expect(text.replace(/_{2,}/g, '')).toBe(`// G. Generated by jjlab.

// Starts [31mhere.
S ::= "a"
      ( A "x"
      | B
      | C
      )*
      "z"
    | "b"

<*> TOKEN [IGNORE_CASE] :
  <T> ::= "t"  // private
`);
  });
});

describe('the page', () => {
  const page = referencePage(
    referenceOf(`/* <script>alert(1)</script> */
      void S() : {} { "</svg><img src=x>" <A> <B> Missing() S() }
      TOKEN : { <A: "&amp;"> | <B: <A> "b"> }`),
  );

  it('keeps the text of the grammar as text', () => {
    expect(page).not.toMatch(/<script|<img/);
    expect(page).toContain('&lt;script&gt;alert(1)&lt;/script&gt;');
    expect(page).toContain('&quot;&amp;amp;&quot;');
  });

  it('links to each of its rules and to nothing else', () => {
    const found = (pattern) => new Set([...page.matchAll(pattern)].map(([, value]) => value));
    expect(found(/href="([^"]*)"/g)).toEqual(new Set(['#S', '#token-A', '#token-B']));
    expect([...found(/ id="([^"]*)"/g)]).toEqual(expect.arrayContaining(['S', 'token-A', 'token-B']));
  });
});
