import { Dice } from './dice';
import { addMistake } from './mistakes';
import { InputMaker } from './inputs';
import { parserMembers, tokenMembers } from './java';
import { choice, EOF, type Grammar, type Production, type Sample, sequence, terminal } from './model';
import { ProductionMaker, type Style } from './productions';
import { tameTokens, type Tokens, wildTokens } from './tokens';

/** What a grammar dwells on. The seeds take these in turn. */
const THEMES = [
  'tokens',
  'lookahead',
  'scans',
  'java',
  'tokens',
  'jjtree',
  'scans',
  'lookahead',
  'tokens',
  'faulty',
] as const;
export type Theme = (typeof THEMES)[number];

/** Each with its chance in percent. */
const OPTIONS: [string, number][] = [
  ['STATIC = false', 85],
  ['CACHE_TOKENS = true', 15],
  ['FORCE_LA_CHECK = true', 15],
  ['IGNORE_CASE = true', 7],
  ['JAVA_UNICODE_ESCAPE = true', 6],
  ['COMMON_TOKEN_ACTION = true', 8],
  ['SANITY_CHECK = false', 2],
  ['ERROR_REPORTING = false', 3],
  ['CHOICE_AMBIGUITY_CHECK = 3', 4],
  ['OTHER_AMBIGUITY_CHECK = 2', 4],
];
const JJTREE_OPTIONS: [string, number][] = [
  ['MULTI = true', 10],
  ['NODE_DEFAULT_VOID = true', 25],
  ['NODE_SCOPE_HOOK = true', 20],
  ['TRACK_TOKENS = true', 15],
];
const HOOKS = ['Open', 'Close'].map((it) => `void jjtree${it}NodeScope(Node node) { say("${it}" + node); }`);

export function themeOf(seed: number): Theme {
  return THEMES[seed % THEMES.length];
}

/** The same seed always gives the same grammar and inputs. */
export function generate(seed: number): Sample {
  const dice = new Dice(String(seed));
  const theme = themeOf(seed);
  const isWild = theme === 'tokens' || (theme === 'faulty' && dice.percent(30));
  const tokens = isWild ? wildTokens(dice) : tameTokens(dice, dice.between(4, theme === 'scans' ? 7 : 12));
  const style = styleOf(dice, theme);
  const jjtree = theme === 'jjtree';

  const options = [...OPTIONS, ...(jjtree ? JJTREE_OPTIONS : [])].flatMap(([option, chance]) =>
    dice.percent(chance) ? [option] : [],
  );
  if (dice.percent(isWild ? 75 : 20)) options.push('UNICODE_INPUT = true');
  if (!isWild && dice.percent(20)) options.push(`LOOKAHEAD = ${dice.between(2, 4)}`);
  const has = (option: string): boolean => options.some((it) => it.startsWith(option));
  const modifier = has('STATIC') ? '' : 'static ';
  style.defaultVoid = has('NODE_DEFAULT_VOID');

  const grammar: Grammar = {
    ...(jjtree && { jjtree }),
    options,
    members: isWild
      ? []
      : [...parserMembers(modifier), ...(has('NODE_SCOPE_HOOK') ? HOOKS.map((it) => modifier + it) : [])],
    tokenMembers: tokenMembers(modifier, has('COMMON_TOKEN_ACTION')),
    blocks: tokens.blocks,
    productions: isWild ? [anyTokens(tokens)] : new ProductionMaker(dice, tokens, style).make(),
  };
  const inputs = inputsFor(dice, grammar, tokens, isWild, style.nests).map((it) =>
    has('JAVA_UNICODE_ESCAPE') ? escapeSome(dice, it) : it,
  );
  // jjlab always reports errors in full, so code that looks into one could tell.
  if (JSON.stringify(grammar).includes('currentToken'))
    grammar.options = options.filter((it) => !it.startsWith('ERROR_REPORTING'));
  if (theme === 'faulty') dice.several(1, dice.pick([1, 1, 2]), () => addMistake(dice, grammar));
  // Through JSON, no part is shared and no property is undefined.
  return { grammar: JSON.parse(JSON.stringify(grammar)) as Grammar, inputs: [...new Set(inputs)] };
}

function styleOf(dice: Dice, theme: Theme): Style {
  const isScans = theme === 'scans';
  return {
    size: isScans ? 4 : 6,
    lookaheads: theme === 'lookahead' ? dice.pick([20, 40, 70]) : isScans ? 30 : dice.pick([0, 15, 30]),
    conditions: dice.pick([0, 0, 15, 35]),
    impurity: dice.pick([0, 0, 30]),
    commonStarts: isScans ? dice.pick([50, 80]) : dice.pick([0, 0, 15]),
    nests: isScans,
    oddities: dice.pick([0, 0, 0, 10, 20]),
    java: theme === 'java' ? 60 : dice.pick([0, 0, 10, 30]),
    nodes: theme === 'jjtree' ? dice.pick([15, 30]) : 0,
    defaultVoid: false,
  };
}

function anyTokens({ terminals }: Tokens): Production {
  const body = sequence({ type: 'repetition', operator: '*', body: choice(...terminals.map(terminal)) }, EOF);
  return { name: 'Start', returns: 'void', parameters: '', body };
}

function inputsFor(
  dice: Dice,
  grammar: Grammar,
  { alphabet, blocks }: Tokens,
  isWild: boolean,
  nests: boolean,
): string[] {
  const maker = new InputMaker(dice, grammar, alphabet);
  const valid = isWild
    ? [1, 1, 2, 2, 3, 3, 4, 6, 8, 12].map((count) => maker.lexemes(count).join('').split(''))
    : [0, 2, 3, 4, 6, 8, 12, 16, 24, 40].map((size) => maker.sentence(size));
  // A scan has to make thousands of calls before jjlab starts to remember their results.
  if (nests) valid.splice(1, 7, ...[3, 5, 6, 7, 8, 10, 12].map((levels) => maker.sentence(0, levels)));
  const nearlyValid = dice.several(6, 6, () => maker.nearMiss(dice.pick(valid), valid.flat()));
  const gaps = [
    ...' '.repeat(20),
    '\n',
    '\r\n',
    '\t',
    '  ',
    ...(blocks.some(({ role }) => role === 'MORE') ? ['/* a\n*/', '/**/'] : []),
  ];
  const join = (pieces: string[]): string =>
    pieces.map((it, index) => (isWild || index === 0 ? it : dice.pick(gaps) + it)).join('');
  return [...valid, ...nearlyValid].map(join);
}

function escapeSome(dice: Dice, input: string): string {
  return input.replace(/[^]/g, (char) =>
    dice.percent(10) ? `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}` : char,
  );
}
