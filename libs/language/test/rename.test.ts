import { expect, it } from 'vitest';
import { prepareRename, rename } from '../src';
import { marked, TYPESCRIPT_HEAD } from './marked';

const withClass = (members, rest) => `PARSER_BEGIN(G) class G { ${members} } PARSER_END(G)\n${rest}`;

it.each([
  'void «‸A»() : {} { LOOKAHEAD(«A»()) "A" «A»() <A> /* A() */ } TOKEN : { <A: "a"> }',
  'TOKEN : { <«P»: "+"> | <Q: <«P»> "="> } void P() : {} { <«P»> "‸+" LOOKAHEAD({ getToken(1).kind != «P» }) P() }',
  'MORE : { "/*" : «‸C» | "#" { SwitchTo(«C»); } } <«C», DEFAULT> SKIP : { "*/" }',
  'void A() : {} { «B»() ( «‸B»() | \nvoid «B»() : {} { "b" }',
  withClass(
    'void main() { G p = new G(in); p.«S»(); new G(f(in)).«S»(); run(this::«S»); new Outer.S(); }',
    'void «‸S»() : {} { "s" }',
  ),
  withClass(
    'enum Op { P, Q } int f() { switch (t.kind) { case «P»: return GConstants.«P»; } return Op.P; }',
    'TOKEN : { <«‸P»: "+"> }',
  ),
  withClass('P field = new P(); int[] kinds = { «P» }; int x = P.size;', 'TOKEN : { <«‸P»: "+"> }'),
  `${TYPESCRIPT_HEAD}void «‸S»() : {} { "s" { this.«S»(); S(); } }`,
])('renames %s', (source) => {
  const { document, caret, ranges } = marked(source);
  expect(rename(document, caret, 'New')).toMatchObject({
    edits: ranges.map((range) => ({ range, newText: 'New' })),
    notes: [],
  });
});

it.each([
  'TOKEN : { <«‸X»: "x"> } void B() : {} { { f(«X»); } }\nvoid A() : { int X = 1; } { <«X»> { f(X); } }',
  'TOKEN : { <«‸X»: "x"> }\nvoid A() : {} { { switch (op) { case X: } } }',
  'void «‸X»() : {} { "x"\n{ other.X(); } }',
  withClass('void X(int a) {}', 'void «‸X»() : {} { "x" «X»()\n{ X(1); } }'),
])('leaves and reports what may mean something else in %s', (source) => {
  const { document, caret, ranges } = marked(source);
  const { edits, notes } = rename(document, caret, 'New');
  expect(edits.map(({ range }) => range)).toEqual(ranges);
  expect(notes).toEqual(['X was left as it is in line 3, where it may mean something else.']);
});

it('tells of the settings and of further files', () => {
  const { document, caret } = marked('void ‸S() : {} { "s" }', {
    settings: { start: 'S' },
    files: { 'Main.java': 'p.S();', 'B.java': 'SS' },
  });
  expect(rename(document, caret, 'T').notes).toEqual([
    'S also stands in the settings and Main.java, where it was not changed.',
  ]);
});

it('keeps the name of a node that code depends on', () => {
  const { document, caret, edited } = marked('void ‸Sum() throws E : {} { "s" { f(JJTSUM); } }', {
    fileName: 'G.jjt',
  });
  expect(edited(rename(document, caret, 'Total').edits)).toBe(
    'void Total() throws E #Sum : {} { "s" { f(JJTSUM); } }',
  );
});

it.each([
  ['void ‸A() : {} { "a" } void B() : {} { "b" }', 'B', 'already a production named B'],
  ['<S> TOKEN : { <‸A: "a"> }', 'S', 'already a lexical state named S'],
  ['<‸S> TOKEN : { <A: "a"> }', 'A', 'already a token named A'],
  ['<‸S> TOKEN : { <A: "a"> }', 'DEFAULT', 'already a lexical state'],
  ['TOKEN : { <‸A: "a"> }', 'EOF', 'reserved'],
  ['void ‸A() : {} { "a" }', 'class', 'reserved'],
  ['void ‸A() : {} { "a" }', 'getToken', 'generated parser'],
  ['void ‸A() : {} { "a" }', '1st', 'not a name'],
  ['void ‸A() : {} { "a" }', 'a b', 'not a name'],
  ['void ‸A() : {} { "a" }', '', 'not a name'],
  [withClass('void help() {}', 'void ‸A() : {} { "a" }'), 'help', 'line 1 already declares help'],
  ['TOKEN : { <‸A: "a"> } void S() : { int max; } { { f(A); } }', 'max', 'line 2 already declares max'],
])('refuses in %s the name %j', (source, name, why) => {
  const { document, caret } = marked(source);
  expect(rename(document, caret, name)).toEqual({ refusal: expect.stringContaining(why) });
});

it.each([
  ['void A() : {} { <‸EOF> }', "JavaCC's own"],
  ['void A() : {} { "‸a" }', 'has no name'],
  ['vo‸id A() : {} { "a" }', 'Only a production'],
])('does not start in %s', (source, why) => {
  const { document, caret } = marked(source);
  expect(prepareRename(document, caret)).toEqual({ refusal: expect.stringContaining(why) });
});
