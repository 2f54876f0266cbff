import type { GrammarSource, Settings } from '@jjlab/model';
import * as jj from '@jjlab/runtime';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { build, compileGrammar } from '../src';
import { Script } from '../src/script';
import { java, show, TOKENS, typeScript } from './grammars';

async function compile(grammar: string, settings?: Settings, files?: GrammarSource['files']) {
  const compiled = await compileGrammar({ grammar, settings, files });
  expect(compiled.diagnostics).toEqual([]);
  return compiled;
}

async function parse(grammar: string, settings: Settings, input: string, files?: GrammarSource['files']) {
  return (await compile(grammar, settings, files)).runner!.parse(input);
}

async function classOf(grammar: string) {
  const { parser } = await build({ grammar });
  return new Script(parser!.artifact(), {}).load({} as never) as unknown as new (
    input: unknown,
  ) => jj.Parser<jj.TokenManager> & { S(): void };
}

function provider(text: string, sizes: number[]) {
  let [at, turn] = [0, 0];
  return { read: () => text.slice(at, (at += sizes[turn++ % sizes.length])) || null };
}

describe('a token manager', () => {
  // It backtracks, gathers with MORE, keeps special tokens, and has actions that use the stream.
  const GRAMMAR = typeScript(
    'void S() : {} { ( <WORD> | <TEXT> | <DOTS> | "." | <FACE> | <PAIR> )* <EOF> }',
    {
      tokens: String.raw`SKIP : { " " | "\t" | "\\" } SPECIAL_TOKEN : { "\r\n" | "\r" | "\n" }
      TOKEN : { <WORD: (["a"-"z", "A"])+> | <DOTS: "...."> | <FACE: "\ud83d\ude00">
        | <PAIR: "<<"> { input_stream.backup(1); } }
      SKIP : { "<" } MORE : { "'" : IN } <IN> MORE : { <~["'"]> }
      <IN> TOKEN : { <TEXT: "'"> { matchedToken.image = image.toUpperCase(); } : DEFAULT }`,
    },
  );
  const PIECES = [
    'ab',
    ' ',
    '\t',
    '\r',
    '\n',
    '.',
    '...',
    '😀',
    '<',
    "'c\r\nd'",
    '\\u0041',
    "'",
    '?',
    '\\u00',
  ];
  const text = fc.array(fc.constantFrom(...PIECES.flatMap((it, i) => Array(i < 11 ? 12 : 1).fill(it))), {
    maxLength: 40,
    size: 'max',
  });
  const sizes = fc.array(fc.integer({ min: 1, max: 9 }), { minLength: 1 });

  test('gives the same tree or error over every stream, in any pieces', async () => {
    const P = await classOf(GRAMMAR);
    const run = (input: unknown, placesErrors = true) => {
      const parser = new P(input);
      let error;
      try {
        parser.S();
      } catch (thrown) {
        const { reason, line, column, offset, length } = thrown as jj.InputError;
        error = placesErrors ? { reason, line, column, offset, length } : reason;
      }
      return JSON.stringify([parser.jj_tree!.root, error]);
    };
    class Overriding extends jj.SimpleCharStream {
      override readChar() {
        return super.readChar();
      }
    }
    const property = fc.property(text, sizes, fc.integer({ min: 1, max: 8 }), (pieces, sizes, bufferSize) => {
      const text = pieces.join('');
      const cut = () => provider(text, sizes);
      const streams = [
        cut(),
        new jj.StringCharStream(text),
        new jj.SimpleCharStream(cut(), { bufferSize }),
        new jj.ByteCharStream(Buffer.from(text), { bufferSize }),
      ];
      for (const stream of streams) expect(run(stream)).toBe(run(text));
      expect(run(new jj.JavaCharStream(cut(), { bufferSize }))).toBe(run(new jj.JavaCharStream(text)));
      expect(run(new jj.OffsetCharStream(cut(), { bufferSize }))).toBe(run(new jj.OffsetCharStream(text)));
      expect(run(new Overriding(cut(), { bufferSize }), false)).toBe(run(text, false));
      // One that has only the required methods gives no offsets, so the token manager counts them.
      const bare = Object.assign(new Overriding(text), {
        getBeginOffset: undefined,
        getEndOffset: undefined,
      });
      expect(run(bare, false)).toBe(run(text, false));
    });
    fc.assert(property, { seed: 8, numRuns: 300 });
  });

  test('reads no further than the token needs, and lets go of what is behind', async () => {
    const P = await classOf(GRAMMAR);
    let reads = 0;
    const parser = new P({ read: () => (reads++, 'ab ....') });
    const first = parser.getNextToken();
    for (let i = 1; i < 2048; i++) parser.getNextToken();
    expect([reads, parser.token.beginOffset, parser.token.endOffset, first.image]).toEqual([
      1024,
      7164,
      7168,
      'ab',
    ]);
    expect(Object.values(parser).filter((it) => it instanceof jj.Token && it.endOffset < 7000)).toEqual([]);
  });

  test('is not disturbed by a Provider that parses with the same class', async () => {
    const P = await classOf(GRAMMAR);
    const pieces = provider('abc ....', [1]);
    const parser = new P({ read: () => (new P("'x' << 😀").S(), pieces.read()) });
    expect([parser.getNextToken().image, parser.getNextToken().image]).toEqual(['abc', '....']);
  });
});

describe('the stream setting', () => {
  const WORDS = 'void S() : {} { ( <ID> )* <EOF> }';
  const tokens = TOKENS.replace('" "', '" " | "\\t" | "\\r"');

  test.each([
    ['offsets', '1:1 1:4 1:7'],
    ['binary', '1:1 2:2 3:1'],
    [{ line: 10, column: 5, tabSize: 4 }, '10:5 11:5 12:1'],
  ] as const)('%j places tokens, for the runner and the tracer', async (stream, places) => {
    const { runner, tracer } = await compile(java(WORDS, { tokens }), { stream });
    const input = 'a\n\tb\r\nc';
    const found = runner!.tokens(input).tokens.slice(0, 3);
    expect(found.map((it) => `${it.beginLine}:${it.beginColumn}`).join(' ')).toBe(places);
    expect(found.map((it) => it.offset)).toEqual([0, 3, 6]);
    expect(tracer!().trace(input).explainToken(3)).toMatchObject({ offset: 3, wasRead: true });
  });

  const BLOB = `${TOKENS} TOKEN : { <BLOB: ":"> }`;
  test('gives actions raw bytes and random access', async () => {
    const inTypeScript = typeScript(
      `void S() : { let n: Token; } { n = <NUM> <BLOB> { const stream = token_source.input_stream;
         console.log(stream.readBytes(Number(n.image)).join(), stream.getLocation()); } <ID> { token_source.input_stream.seek(0); } <NUM> }`,
      { tokens: BLOB },
    );
    expect(await parse(inTypeScript, { stream: 'binary' }, '2:\0\xffab')).toMatchObject({
      ok: true,
      output: '0,255 4\n',
    });
    const inJava = java(
      `void S() : { Token n; } { n = <NUM> <BLOB> { byte[] raw = jj_input_stream.readBytes(Integer.parseInt(n.image));
         System.out.print(raw[1] + " " + jj_input_stream.getLocation()); } <ID> { jj_input_stream.seek(0); } <NUM> }`,
      { tokens: BLOB },
    );
    expect(await parse(inJava, { stream: 'binary' }, '2:\0\xffab')).toMatchObject({
      ok: true,
      output: '-1 4',
    });
    expect((await parse(inJava, { stream: 'binary' }, '9:a')).error?.message).toMatch(
      /Cannot take 9 bytes at offset 2/,
    );
    expect((await parse(inJava, { stream: 'binary' }, '1€')).error).toMatchObject({
      kind: 'lexical',
      column: 2,
    });
  });

  test('does not call bytes unread that an action took', async () => {
    const grammar = typeScript(
      'Uint8Array S() : {} { <BLOB> { return token_source.input_stream.readBytes(2); } }',
      {
        tokens: BLOB,
      },
    );
    const { runner } = await compile(grammar, { stream: 'binary' });
    expect(runner!.parse(':ab').value).toEqual([97, 98]);
    expect([runner!.parse(':ab').unread, runner!.parse(':abc').unread?.offset]).toEqual([undefined, 3]);
  });

  test('gives actions the line ends', async () => {
    const grammar = java(
      'void S() : {} { ( <ID> )* <EOF> { System.out.print(String.join("+", jj_input_stream.getLineEnds())); } }',
      { tokens },
    );
    expect((await parse(grammar, { stream: 'bytes' }, 'a\r\nb\rc\r\n')).output).toBe('CRLF+CR');
  });

  test("Java actions have JavaCC's whole stream", async () => {
    const grammar = java(
      `void S() : {} { { jj_input_stream.setTabSize(4); } ( <ID> { at(); } | <MARK> { at(); } )* <EOF> {
         jj_input_stream.ReInit(new java.io.StringReader("x"), 7, 3); ReInit(jj_input_stream); } <ID> { at();
         SimpleCharStream other = new SimpleCharStream(new java.io.StringReader("\\tz"), 5, 9, 16);
         other.BeginToken(); other.Done();
         System.out.print(other.getBeginLine() + ":" + other.getBeginColumn() + " " + jj_input_stream.getTabSize()); } }`,
      {
        members: 'void at() { System.out.print(token.beginLine + ":" + token.beginColumn + " "); }',
        tokens: `${tokens} TOKEN : { <MARK: "#"> { input_stream.adjustBeginLineColumn(40, 1); } }`,
      },
    );
    expect((await parse(grammar, {}, '\ta #b\nc')).output).toBe('1:5 1:7 40:2 41:1 7:3 5:9 4');
  });

  test.each([
    [java(WORDS), { stream: { class: 'Lost' } }, /no class Lost/],
    [
      java(WORDS, { members: 'static class A {}' }),
      { tokenManager: 'P.A' },
      /does not implement TokenManager/,
    ],
    [typeScript(WORDS), { tokenManager: 'Lost' }, /neither declares nor imports/],
    [typeScript(WORDS), { stream: { charset: 'GBK' } }, /only the type "bytes"/],
  ])('is checked: %#', async (grammar, settings, message) => {
    const { diagnostics } = await compileGrammar({ grammar, settings });
    expect(diagnostics).toMatchObject([{ code: 'bad-setting', message: expect.stringMatching(message) }]);
  });
});

describe('USER_CHAR_STREAM', () => {
  const options = 'USER_CHAR_STREAM = true;';

  test('in TypeScript', async () => {
    const code = `class Folding extends SimpleCharStream implements CharStream {
      override beginToken() { return this.fold(super.beginToken()); }
      override readChar() { return this.fold(super.readChar()); }
      fold(char: number) { return char >= 65 && char <= 90 ? char + 32 : char; } }`;
    const grammar = typeScript('void S() : {} { "go" <ID> <EOF> }', {
      options,
      code,
      tokens: `TOKEN : { "go" } ${TOKENS}`,
    });
    const { tree, unread } = await parse(grammar, { stream: { class: 'Folding' } }, 'GO Home');
    expect([show(tree!), unread]).toEqual(['(S GO Home EOF)', undefined]);
  });

  const grammar = java(
    'void S() : {} { try { ( <ID> )* <EOF> } catch (TokenMgrError e) { System.out.print(e.getMessage()); } }',
    {
      options,
      tokens: `${TOKENS} SKIP : { "#" { input_stream.readChar(); System.out.print(((Own) input_stream).tag()); } }`,
    },
  );

  test('in Java, from nothing', async () => {
    const own = `class Own implements CharStream {
      private final String text; private int start, next;
      Own(String text) { this.text = text.toLowerCase(); }
      String tag() { return "<" + GetImage() + ">"; }
      public char BeginToken() throws java.io.IOException { start = next; return readChar(); }
      public char readChar() throws java.io.IOException { if (next == text.length()) throw new java.io.EOFException(); return text.charAt(next++); }
      public void backup(int amount) { next -= amount; }
      public String GetImage() { return text.substring(start, next); }
      public char[] GetSuffix(int length) { return text.substring(next - length, next).toCharArray(); }
      public int getBeginLine() { return 9; } public int getEndLine() { return 9; }
      public int getBeginColumn() { return start; } public int getEndColumn() { return next; } }`;
    const runner = (await compile(grammar, { stream: { class: 'Own' } }, { 'Own.java': own })).runner!;
    const { tree, output } = runner.parse('AB #? C');
    expect([show(tree!), output]).toEqual(['(S ab c EOF)', '<#?>']);
    expect(tree!.children[1]).toMatchObject({ beginLine: 9, beginColumn: 6, offset: 6, length: 1 });
    expect(runner.parse('a ! b').output).toMatch(/^Lexical error at line 9, column 3/);
  });

  test('in Java, on SimpleCharStream', async () => {
    const own = `class Own extends SimpleCharStream {
      Own(java.io.Reader reader) { super(reader, 3, 1); }
      String tag() { return "!"; }
      public char readChar() throws java.io.IOException { return Character.toLowerCase(super.readChar()); } }`;
    const { tree, output } = await parse(grammar, { stream: { class: 'Own' } }, 'AB\n#?C', {
      'Own.java': own,
    });
    expect([show(tree!), output]).toEqual(['(S AB C EOF)', '!']);
    expect(tree!.children[1]).toMatchObject({ beginLine: 4, beginColumn: 3, offset: 5 });
  });
});

describe('USER_TOKEN_MANAGER', () => {
  const options = 'USER_TOKEN_MANAGER = true;';
  const PAIRS = 'void S() : {} { ( LOOKAHEAD(2) <WORD> <NUMBER> | <WORD> )* <EOF> }';
  const inTypeScript = typeScript(PAIRS, {
    options,
    tokens: '',
    code: String.raw`class Words implements TokenSource {
      words: string[];
      constructor(text: string) { this.words = text.split(','); }
      getNextToken(): Token {
        const word = this.words.shift();
        return new Token(word === undefined ? EOF : /\d/.test(word) ? NUMBER : WORD, word); } }`,
  });
  const inJava = `${java(PAIRS, { options, tokens: '' }).replace(
    '\nPARSER_END',
    `class Words implements TokenManager, PConstants {
      String[] words; int next;
      Words(String text) { words = text.split(","); }
      public Token getNextToken() {
        if (next == words.length) return Token.newToken(EOF, "");
        return Token.newToken(Character.isDigit(words[next].charAt(0)) ? NUMBER : WORD, words[next++]); } }\nPARSER_END`,
  )}`;

  test.each([
    ['TypeScript', inTypeScript],
    ['Java', inJava],
  ])('in %s', async (_, grammar) => {
    const { runner, tracer } = await compile(grammar, { tokenManager: 'Words' });
    const { tree, unread } = runner!.parse('a b,1,c');
    expect([show(tree!), unread]).toEqual(['(S a b 1 c EOF)', undefined]);
    expect(runner!.tokens('a,1').tokens.map((it) => it.name)).toEqual(['WORD', 'NUMBER', 'EOF']);
    expect(runner!.parse('1').error).toMatchObject({
      kind: 'syntax',
      message: 'Unexpected NUMBER "1"; expected end of input or WORD',
    });
    expect(tracer!().trace('a,1').size).toBeGreaterThan(0);
  });
});
