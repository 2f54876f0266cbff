import { expect, test } from 'vitest';
import { toRun } from '../run/model';
import { createAnswerer } from '../worker/answer';
import { link } from './link';

const grammar = `PARSER_BEGIN(P) class P {} PARSER_END(P)
SKIP: { " " }
SPECIAL_TOKEN: { <COMMENT: "#" (["a"-"z"])*> }
TOKEN: { <NUMBER: (["0"-"9"])+> }
void List() #void : {} { (Pair())* <EOF> }
void Pair() #Couple : {} { <NUMBER> ":" <NUMBER> }`;
const input = '1:22  333:4 #note';

const answer = createAnswerer();
const compilation = { ...(await answer({ type: 'compile', source: { grammar } })), source: { grammar } };
const run = toRun(await answer({ type: 'run', input }), compilation, input);

function describeLinks(selection) {
  const links = link(selection, run, compilation.outline);
  const nameIn = (view) => (links[view].current < 0 ? undefined : run[view].name(links[view].current));
  return {
    texts: links.inputSpans.map(({ start, end }) => input.slice(start, end)),
    rule: links.rule.name,
    consumer: links.consumer?.name,
    tree: nameIn('tree'),
    tokens: nameIn('tokens'),
    ast: nameIn('ast'),
  };
}

const inInput = (start, end = start) => describeLinks({ from: 'input', span: { start, end } });

test('a caret selects the token after it, or else the one before it', () => {
  const token = { rule: 'NUMBER', consumer: 'Pair', tree: 'NUMBER', tokens: 'NUMBER', ast: 'Couple' };
  expect(inInput(2)).toEqual({ ...token, texts: ['22'] });
  expect(inInput(4)).toEqual({ ...token, texts: ['22'] });
});

test('a range selects the smallest node that holds its tokens', () => {
  expect(inInput(4, 12)).toMatchObject({ texts: ['333:4'], rule: 'Pair', tree: 'Pair' });
});

test('a special token can be selected though the tree lacks it', () => {
  expect(inInput(14)).toMatchObject({ texts: ['#note'], rule: 'COMMENT', tokens: 'COMMENT' });
});

test('an AST node leads to the production that made it', () => {
  expect(describeLinks({ from: 'ast', run, row: 1 })).toMatchObject({
    texts: ['333:4'],
    rule: 'Pair',
    tree: 'Pair',
  });
});

test('a rule selects all that it matched', () => {
  const inGrammar = (text) => describeLinks({ from: 'grammar', offset: grammar.indexOf(text) });
  expect(inGrammar('#Couple')).toMatchObject({ texts: ['1:22', '333:4'], tree: 'Pair', ast: 'Couple' });
  expect(inGrammar('NUMBER:').texts).toEqual(['1', '22', '333', '4']);
});

test('a row of an earlier run selects nothing', () => {
  expect(link({ from: 'tree', run: { ...run }, row: 0 }, run, compilation.outline)).toBeUndefined();
});
