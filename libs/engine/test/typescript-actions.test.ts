import { describe, expect, test } from 'vitest';
import { compileGrammar } from '../src';
import { findings, parse, runnerOf, show, typeScript } from './grammars';

describe('parser actions', () => {
  test('take parameters, assign and return', async () => {
    const grammar = typeScript(`
      { sum: number; names: string[] } Start() : { const out = { sum: 0, names: [] as string[] }; }
      { out.sum = Sum(10) ( out.names[out.names.length] = <ID>.image )* <EOF> { return out } }
      number Sum(scale: number) : { let total = 0; let t: Token; }
      { ( t = <NUM> { total += Number(t.image); } )+ { return total * scale; } }`);
    expect((await parse(grammar, '1 2 a b')).value).toEqual({ sum: 30, names: ['a', 'b'] });
  });

  test('may each declare the same name, which later units see', async () => {
    const grammar = typeScript(`void S() : {} {
      <ID> { const x = token.image; } <ID> { console.log(x); } { const x = token.image; } { console.log(x, { x }); } }`);
    expect((await parse(grammar, 'a b')).output).toBe('a\nb {"x":"b"}\n');
  });

  test('reach bare names unless they declare them', async () => {
    const grammar = typeScript(`void S() : {} { <ID> {
      const kinds = [1].map((token) => token + NUM);
      function own() { return token.image; }
      console.log(kinds, own(), { ID }.ID, { token: 5 }.token, tokenImage[ID], getToken(1).kind === EOF);
    } }`);
    expect((await parse(grammar, 'a')).output).toBe('[4] a 4 5 <ID> true\n');
  });

  test('hide braces in templates and regular expressions, and keep templates as written', async () => {
    const grammar = typeScript(
      'string S() : { let n: number | undefined = 4; } { <ID> { return `}${/[}"]/.test("}")}\n      ${n! / 2}\\u{41}` // }\n } }',
    );
    expect((await parse(grammar, 'a')).value).toBe('}true\n      2A');
  });

  test('steer by conditions, which count from the position of a scan', async () => {
    const grammar = typeScript(
      `void S() : {} { LOOKAHEAD(<NUM> Big()) <NUM> Big() | <NUM> <NUM> }
       void Big() : {} { LOOKAHEAD({ this.isBig() }) <NUM> }`,
      { code: ' class P { isBig(): boolean { return getToken(1).image.length > 1; } }' },
    );
    const runner = await runnerOf(grammar);
    expect(show(runner.parse('1 20').tree!)).toBe('(S 1 (Big 20))');
    expect(show(runner.parse('10 2').tree!)).toBe('(S 10 2)');
  });

  test('recover with catch, JAVACODE and finally', async () => {
    const grammar = typeScript(`
      void S() : {} { ( try { <ID> <NUM> ";" } catch (e: ParseException) { this.Skip(e.line); } finally { console.log('end'); } )+ <EOF> }
      JAVACODE void Skip(line: number) { while (getNextToken().image !== ';') console.log('skip on', line); }`);
    const { output, tree } = await parse(grammar, 'a b ; c 1 ;');
    expect(output).toBe('skip on 1\nend\nend\n');
    expect(show(tree!)).toBe('(S a (Skip b ;) c 1 ; EOF)');
  });

  test('let a catch of one class pass others by', async () => {
    const grammar = typeScript(
      'void S() : {} { try { <ID> <ID> } catch (ParseException e) { console.log(e.reason); } }',
    );
    const runner = await runnerOf(grammar);
    expect(runner.parse('a 1').output).toBe('Unexpected NUM "1"; expected ID\n');
    expect(runner.parse('a ?').error).toMatchObject({ kind: 'lexical', column: 3 });
  });

  test('report what they throw at its line in the grammar', async () => {
    const grammar = typeScript(
      'void S() : {} { <ID> <ID> {\n  let x = 1;\n  throw new Error("no " + x);\n} }',
    );
    expect((await parse(grammar, 'a b')).error).toMatchObject({
      kind: 'action',
      message: 'no 1',
      column: 3,
      thrownAt: { line: 6, column: 3 },
    });
  });

  test('must return if the production has a type', async () => {
    const { error } = await parse(typeScript('number S() : {} { <ID> }'), 'a');
    expect(error).toMatchObject({ kind: 'action', message: 'S ended without a return statement' });
  });

  test('start each run from fresh state', async () => {
    const code = ' let runs = 0; class P { static all = 0; own = 0; }';
    const runner = await runnerOf(
      typeScript('number[] S() : {} { { return [++runs, ++P.all, ++this.own]; } }', { code }),
    );
    expect([runner.parse('').value, runner.parse('').value]).toEqual([
      [1, 1, 1],
      [1, 1, 1],
    ]);
  });

  test('import through the host', async () => {
    const grammar = typeScript('number S() : {} { { return twice(2); } }', {
      code: ' import { twice } from "./m";',
    });
    const { runner } = await compileGrammar(
      { grammar },
      { require: () => ({ twice: (n: number) => n * 2 }) },
    );
    expect(runner?.parse('').value).toBe(4);
    const refused = await compileGrammar({ grammar });
    expect(refused.runner).toBeUndefined();
    expect(refused.diagnostics).toMatchObject([
      { severity: 'error', message: expect.stringContaining('imports "./m"') },
    ]);
  });

  test('are left out with IGNORE_ACTIONS', async () => {
    const grammar = typeScript('number S() : { throw 1; } { <ID> { throw 2; } }', {
      options: 'IGNORE_ACTIONS = true;',
    });
    expect((await parse(grammar, 'a')).ok).toBe(true);
  });

  test('have their syntax errors located', async () => {
    expect(await findings(typeScript('void S(a b) : { let = = 1; } { <ID> { return return; } }'))).toEqual([
      'syntax: b',
      'syntax: let',
      'syntax: return',
    ]);
  });
});

describe('lexical actions', () => {
  const tokens = `
    TOKEN_MGR_DECLS : { depth = 0; CommonTokenAction(t: Token): void { if (t.kind === EOF) console.log('eof', curLexState); } }
    MORE : { "(" { this.depth = 1; } : NOTE }
    <NOTE> MORE : { "(" { this.depth++; } | <~["(", ")"]> { image = image.toUpperCase(); } }
    <NOTE> TOKEN : { <CLOSE: ")"> { matchedToken.image = image + lengthOfMatch; if (--this.depth === 0) SwitchTo(DEFAULT); } }`;

  test('see the gathered image, switch states and end in CommonTokenAction', async () => {
    const grammar = typeScript('void S() : {} { (<CLOSE>)+ <EOF> }', {
      tokens,
      options: 'COMMON_TOKEN_ACTION = true;',
    });
    const { tree, output } = await parse(grammar, '(a(b)c)');
    expect(show(tree!)).toBe('(S (A(B)1 C)1 EOF)');
    expect(output).toBe('eof 0\n');
  });

  test('can use a token class of their own', async () => {
    const grammar = typeScript('boolean S() : {} { <ID> { return token instanceof Mine; } }', {
      options: 'TOKEN_FACTORY = "Mine";',
      code: ' class Mine extends Token { static newToken(kind: number): Mine { return new Mine(kind); } }',
    });
    expect((await parse(grammar, 'a')).value).toBe(true);
  });
});

describe('JJTree', () => {
  const productions = `
    string S() #void : {} { Sum() { return jjtree.rootNode().jjtAccept(printer); } }
    void Sum() #void : { let n = 1; } { ( Num() ( "+" Num() { n++; } )* ) #Add(n > 1) }
    void Num() : {} { <NUM> { jjtThis.value = token.image; } }`;
  const code = ` const printer = {
    visitAdd: (node: ASTAdd): string => node.children.map((it): string => it.jjtAccept(printer)).join(' plus '),
    visit: (node: SimpleNode): string => \`\${node instanceof ASTNum}:\${String(node.value)}\` };`;

  test('builds nodes with values, classes, extents and visitors', async () => {
    const { value, ast } = await parse(
      typeScript(productions, { code, options: 'MULTI = true;' }),
      ' 1 + 22',
    );
    expect(value).toBe('true:1 plus true:22');
    expect(ast).toMatchObject([
      { name: 'Add', offset: 1, length: 6, children: [{ value: '1' }, { offset: 5, length: 2 }] },
    ]);
  });

  test('spans a child that was made before the scope', async () => {
    const { ast } = await parse(
      typeScript('void S() #void : {} { <NUM> #N "+" ( <NUM> #N ) #Add(2) }'),
      '1 + 2',
    );
    expect(ast).toMatchObject([{ name: 'Add', offset: 0, length: 5 }]);
  });

  test('calls the scope hooks and tracks tokens', async () => {
    const grammar = typeScript('void S() : {} { <ID> <NUM> }', {
      options: 'NODE_SCOPE_HOOK = true; TRACK_TOKENS = true;',
      code: ` class P {
        jjtreeOpenNodeScope(n: SimpleNode): void { console.log('open', n); }
        jjtreeCloseNodeScope(n: SimpleNode): void { console.log('close', n.firstToken); } }`,
    });
    expect((await parse(grammar, 'a 1')).output).toBe('open S\nclose a\n');
  });
});

test.each(['{ depth = 7; }', '{depth = 7;}', '{\n  depth = 7; // levels\n}'])(
  'TOKEN_MGR_DECLS %j keeps its first member whole',
  async (members) => {
    const tokens = `TOKEN_MGR_DECLS : ${members} TOKEN : { <A: "a"> { console.log(this.depth); } }`;
    expect((await parse(typeScript('void S() : {} { <A> }', { tokens }), 'a')).output).toBe('7\n');
  },
);
