import { expect, test } from 'vitest';
import { build } from '../src';

const BODY = `PARSER_BEGIN(P) class P {} PARSER_END(P)
void Start() : {} { "a" ( LOOKAHEAD(2) Pair() | "b" | "c" ) ( "d" )* { token.next = null; } }
void Pair() : {} { "b" "e" }`;

test.each(['java', 'typescript'])(
  'the lines of a module from %s lead back to the grammar',
  async (language) => {
    const grammar = `options { OUTPUT_LANGUAGE = "${language}"; } ${BODY}`;
    const { parser } = await build({ grammar }, { ship: { tree: false } });
    const { text, origins } = parser!.emitted.link();
    const behind = (code: string) => {
      const offset = origins.get(text.split('\n').findIndex((line) => line.includes(code)) + 1);
      return offset === undefined ? undefined : grammar.slice(offset, offset + 6);
    };
    const lines = [
      'Start()',
      'token(1 ',
      'if (this.jj_test1',
      'this.Pair()',
      'case 3 ',
      'for (;;)',
      '.next = null',
    ];
    expect(lines.map(behind)).toEqual(['Start(', '"a" ( ', 'LOOKAH', 'Pair()', '"c" ) ', '( "d" ', 'token.']);
    expect(behind('jj_scan(from')).toBe('"b" "e');
  },
);
