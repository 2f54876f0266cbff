import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { Automaton, branchTable, prospectsOf } from '../src';
import { unpackAscending, unpackNumbers } from '../src/packing';
import { pack, packLexicon, packSet } from './lexicons';

describe('packing', () => {
  // Parsers that have been shipped hold such strings, so the format can never change.
  it('reads five bits a character, lowest first', () => {
    expect(unpackNumbers('#$B]$|B]]$')).toEqual([0, 1, 31, 32, 1023, 1024]);
    expect(unpackAscending('%#$]$')).toEqual([2, 2, 3, 35]);
    expect(unpackNumbers('')).toEqual([]);
  });

  it('reads any number of 31 bits', () => {
    const property = fc.property(fc.array(fc.nat()), (numbers) => {
      expect(unpackNumbers(pack(numbers))).toEqual(numbers);
    });
    fc.assert(property, { seed: 1 });
  });

  it('numbers the branch of each kind', () => {
    expect([...branchTable(6, packSet([1, 4]), packSet([0, 2]))]).toEqual([2, 1, 2, 0, 1, 0]);
  });
});

/** The kind that is accepted after each character, up to the first that leads nowhere. */
function kindsAlong(automaton: Automaton, text: string, lexState = 0): number[] {
  const kinds: number[] = [];
  let state = automaton.startOf[lexState];
  for (const char of text) {
    state = automaton.follow(state, automaton.classOf[char.charCodeAt(0)]);
    if (state < 0) break;
    kinds.push(automaton.table[state]);
  }
  return kinds;
}

describe('the automaton', () => {
  const packed = packLexicon({
    IF: { pattern: 'if' },
    ID: { pattern: '[fi][fi]*' },
    ARROW: { pattern: '-->' },
    OTHER: { pattern: 'i', state: 'OTHER' },
  });

  it.each([
    ['iff', 0, [2, 1, 2]],
    ['-->>', 0, [0, 0, 3]],
    ['ié', 0, [2]],
    ['if', 1, [4]],
  ])('accepts the first rule along %s in state %i, also once the table is built', (text, state, kinds) => {
    const automaton = new Automaton(packed);
    expect([kindsAlong(automaton, text, state), kindsAlong(automaton, text, state)]).toEqual([kinds, kinds]);
  });

  it('knows a state from which no match can go on', () => {
    const automaton = new Automaton(packed);
    const afterI = (state: number) => automaton.follow(automaton.startOf[state], automaton.classOf[0x69]);
    expect([0, 1].map((it) => automaton.canGoOn(afterI(it)))).toEqual([true, false]);
  });

  it('stays right and bounded when its states are too many to keep', () => {
    const automaton = new Automaton(packLexicon({ FAR: { pattern: `[ab]*a${'[ab]'.repeat(20)}` } }));
    const { startOf } = automaton;
    const text = fc.sample(fc.constantFrom('a', 'b'), { seed: 1, numRuns: 40_000 }).join('');
    expect(kindsAlong(automaton, text).join('')).toBe(
      [...text].map((_, i) => Number(text[i - 20] === 'a')).join(''),
    );
    expect(automaton.startOf).not.toBe(startOf);
    expect(automaton.table.length).toBeLessThan(2 ** 23);
  });

  it('tells how all rules stand after each character', () => {
    expect([...prospectsOf(new Automaton(packed), 0, ' if-x', 1)]).toEqual([
      { length: 0, matched: [], possible: [1, 2, 3] },
      { length: 1, matched: [2], possible: [1, 2] },
      { length: 2, matched: [1, 2], possible: [2] },
      { length: 3, matched: [], possible: [] },
    ]);
  });
});
