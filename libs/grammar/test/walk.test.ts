import { expect, it } from 'vitest';
import { lookaheadOf, partsOf, partsOfRegex, readGrammar, walk } from '../src';

const read = (body: string) => readGrammar(`PARSER_BEGIN(G) PARSER_END(G)\n${body}`).grammar;

it('visits every call in file order, and says which are only scanned', () => {
  const body = '( LOOKAHEAD(A() [ B() ]) C() | D() #N )+ try { E() } finally {} LOOKAHEAD(F()) G()';
  const calls: string[] = [];
  walk(read(`void S() : {} { ${body} }`).items[0].expansion, (it, inLookahead) => {
    if (it.type === 'call') calls.push(it.name.text + (inLookahead ? '?' : ''));
  });
  expect(calls).toEqual(['A?', 'B?', 'C', 'D', 'E', 'F?', 'G']);
});

it('keeps what a LOOKAHEAD scans out of the parts', () => {
  const [first, second] = partsOf(read('void S() : {} { LOOKAHEAD(2, A()) B() | C() }').items[0].expansion);
  expect(partsOf(first).map((it) => it.name.text)).toEqual(['B']);
  expect([lookaheadOf(first)?.amount, lookaheadOf(second)]).toEqual([2, undefined]);
});

it('gives the parts of a regular expression', () => {
  const shapeOf = (regex) =>
    partsOfRegex(regex).length > 0 ? { [regex.type]: partsOfRegex(regex).map(shapeOf) } : regex.type;
  expect(shapeOf(read('TOKEN : { <A: "a" (<B>)+ | ["c"]> }').items[0].rules[0].pattern.regex)).toEqual({
    choice: [{ sequence: ['string', { repeat: ['reference'] }] }, 'characters'],
  });
});
