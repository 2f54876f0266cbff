import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { readGrammar } from '../src';
import { isGroup } from '../src/syntax/tree';
import { CASES } from './cases';
import { showModel, showProblems, showTree } from './show';

const SECTIONS = { tree: showTree, model: showModel, problems: showProblems };
const HEAD = 'PARSER_BEGIN(G) PARSER_END(G)\n';

it.each(CASES)('$file: $title', ({ text, pinned }) => {
  const read = readGrammar(text);
  expect(Object.values(pinned).flat()).not.toEqual([]);
  expect(Object.fromEntries(Object.keys(pinned).map((name) => [name, SECTIONS[name](read)]))).toEqual(pinned);
});

it('gives each part of the model the span of what is written, escapes and all', () => {
  const text = `${HEAD}int \\u0041() : {} { ( x = B(1) | /* c */ <T: ("\\u0062")+> ) #N(> 1) [ "c" ] }`;
  const spans = [];
  JSON.stringify(readGrammar(text).grammar.items, (key, it) => {
    if (it?.end > it?.start) spans.push(`${it.type ?? key} ${text.slice(it.start, it.end)}`);
    return it;
  });
  expect(spans).toEqual([
    `production ${text.slice(HEAD.length)}`,
    'name \\u0041',
    'returnType int',
    'sequence ( x = B(1) | /* c */ <T: ("\\u0062")+> ) #N(> 1) [ "c" ]',
    'node ( x = B(1) | /* c */ <T: ("\\u0062")+> ) #N(> 1)',
    'choice x = B(1) | /* c */ <T: ("\\u0062")+>',
    'sequence x = B(1)',
    'call x = B(1)',
    'name B',
    'args 1',
    'target x',
    'sequence <T: ("\\u0062")+>',
    'terminal <T: ("\\u0062")+>',
    'definition <T: ("\\u0062")+>',
    'label T',
    'repeat ("\\u0062")+',
    'string "\\u0062"',
    'annotation #N(> 1)',
    'name N',
    'rule 1',
    'repetition [ "c" ]',
    'sequence "c"',
    'terminal "c"',
    'definition "c"',
    'string "c"',
  ]);
});

it('lets the caller override the language of the code', () => {
  const text = `${HEAD}void A() : {} { { /}/.test(s) } }`;
  expect(readGrammar(text).problems).not.toEqual([]);
  expect(readGrammar(text, 'TypeScript').problems).toEqual([]);
});

describe('the tree of any text', () => {
  const leavesOf = (part) =>
    isGroup(part) ? [part.open ?? [], ...part.children.map(leavesOf), part.close ?? []].flat() : [part];

  function expectLossless(text, language?) {
    const { tree } = readGrammar(text, language);
    const leaves = leavesOf(tree.root);
    expect(leaves.map((it) => it.spaceBefore + it.written).join('') + tree.spaceAtEnd).toBe(text);
    expect(leaves.length === tree.leaves.length && leaves.every((it, i) => it === tree.leaves[i])).toBe(true);
    expect(leaves.filter((it) => !it.written || it.written !== text.slice(it.start, it.end))).toEqual([]);
    const strays = tree.groups.filter(({ start, end, parent }) => start < parent.start || end > parent.end);
    expect(strays.map(({ zone }) => zone)).toEqual([]);
    // A string with such an escape is read as its shorter repair. DOS ends a file with Ctrl-Z.
    const space = (leaves.map((it) => it.spaceBefore).join('') + tree.spaceAtEnd).replaceAll('\x1a', '');
    if (!/\\u00(0a|22)/.test(text)) expect(space.trim()).toBe('');
  }

  const stray = fc.constantFrom(
    ...'(){}[]<>|#:;,.=*+~"\'`\\/\n\r \t\ufeff\x1aé😀',
    ...['/*', '*/', '//', '${', '"""', '\\u', '\\u0041', '\\u007b', '\\u000a', '\\u0022', '7', '"s"', 'Name'],
    ...[
      'options',
      'PARSER_BEGIN(G)',
      'PARSER_END(G)',
      'TOKEN :',
      'TOKEN_MGR_DECLS',
      'JAVACODE',
      'LOOKAHEAD(',
    ],
    ...['try {', 'catch', 'throws', '\nvoid B() : {} {'],
  );
  const edit = fc.tuple(fc.noBias(fc.nat()), fc.nat(6), fc.array(stray, { maxLength: 3 }));
  const damaged = fc
    .tuple(fc.constantFrom(...CASES.map(({ text }) => text)), fc.array(edit, { maxLength: 4 }))
    .map(([original, edits]) =>
      edits.reduce((text, [place, length, strays]) => {
        const at = place % (text.length + 1);
        return text.slice(0, at) + strays.join('') + text.slice(at + length);
      }, original),
    );
  const jumble = fc.array(stray, { maxLength: 40, size: 'max' }).map((strays) => strays.join(''));

  it('holds each character once, and only white space outside its leaves', () => {
    const language = fc.constantFrom(undefined, 'typescript');
    fc.assert(fc.property(fc.oneof(damaged, jumble), language, expectLossless), { seed: 1, numRuns: 3000 });
  });

  it.each(['(', '[', '<', '{', 'f(', 'a.', 'List<', 'try {', 'LOOKAHEAD(', '<A: (', '} void B('])(
    'is whole after a long run of %s',
    (piece) => expectLossless(`${HEAD}void A() : {} { ${piece.repeat(5000)}\nvoid C() : {} { "c" }`),
  );
});
