import type { Dice } from './dice';
import { lexicalAction } from './java';
import {
  type Block,
  concatenation,
  except,
  list,
  literal,
  reference,
  type Regex,
  repeat,
  type Role,
  type Rule,
} from './model';

export interface Tokens {
  blocks: Block[];
  /** What productions may use. */
  terminals: Regex[];
  /** The labels among them. */
  kinds: string[];
  states: string[];
  /** The characters that mean something, for inputs. */
  alphabet: string[];
}

const ASCII = ['a', 'b', 'c', 'A', 'B', 'z', '0', '1', '-', '"', '\\', ' ', '\n', '\r', '\t'];
const BEYOND_ASCII = ['é', 'É', 'ß', 'ÿ', 'ǩ', 'σ', 'Σ', '中', '\uffff', '\ud83d', '\ude00'];
const ASCII_RANGES = ['ac', 'az', 'AZ', 'bz', '09', ' ~', 'Za', '\u0000 '];
const RANGES_BEYOND_ASCII = ['àÿ', 'Àÿ', 'αω', '\u0080\uffff', '\u0100\u01ff', '\u4e00\u9fff', 'a\u0200'];

/** Regular expressions over so few characters that they overlap. */
class RegexMaker {
  readonly alphabet: string[];
  /** What a reference may name. */
  readonly labels: string[] = [];
  private readonly ranges: string[];

  constructor(private readonly dice: Dice) {
    const beyond = dice.percent(35) ? dice.between(1, 3) : 0;
    const ascii = dice.shuffled(ASCII).slice(0, dice.between(1, 4));
    this.alphabet = [...new Set(['a', 'b', ...ascii, ...dice.shuffled(BEYOND_ASCII).slice(0, beyond)])];
    this.ranges = beyond > 0 ? [...ASCII_RANGES, ...RANGES_BEYOND_ASCII] : ASCII_RANGES;
  }

  text(longest: number): string {
    return this.dice.several(1, longest, () => this.dice.pick(this.alphabet)).join('');
  }

  regex(depth: number): Regex {
    const { dice } = this;
    const deep = depth > 0 ? 1 : 0;
    const part = (): Regex => this.regex(depth - 1);
    return dice.oneOf<Regex>(
      [5, () => literal(this.text(2))],
      [4, () => this.list()],
      [this.labels.length > 0 ? 2 : 0, () => reference(dice.pick(this.labels))],
      [deep * 7, () => concatenation(...dice.several(2, 3, part))],
      [deep * 3, () => ({ type: 'union', parts: dice.several(2, 3, part) })],
      [deep * 5, () => ({ type: 'repeat', body: part(), ...this.counts() })],
    );
  }

  /** One that cannot be empty. */
  solid(depth: number): Regex {
    const parts = [this.dice.percent(50) ? literal(this.text(1)) : this.list(), this.regex(depth)];
    return concatenation(...(this.dice.percent(70) ? parts : parts.reverse()));
  }

  private list(): Regex {
    const { dice } = this;
    const entries = dice.several(1, 3, () => dice.pick(dice.percent(25) ? this.ranges : this.alphabet));
    return dice.oneOf([15, () => list(...entries)], [4, () => except(...entries)], [1, () => except()]);
  }

  private counts(): { min: number; max?: number } {
    const { dice } = this;
    const min = dice.below(3);
    return dice.oneOf<{ min: number; max?: number }>(
      [20, () => ({ min: 0 })],
      [25, () => ({ min: 1 })],
      [15, () => ({ min: 0, max: 1 })],
      [10, () => ({ min, max: Math.max(1, min + dice.below(3)) })],
      [3, () => ({ min: 2 })],
      [1, () => ({ min: 0, max: 0 })],
    );
  }
}

/** Tokens of any shape and role, in up to four lexical states. */
export function wildTokens(dice: Dice): Tokens {
  const maker = new RegexMaker(dice);
  const states = ['DEFAULT', 'S1', 'S2', 'S3'].slice(0, dice.pick([1, 1, 2, 2, 3, 4]));
  const [emptiness, acting, folding] = [
    dice.pick([0, 0, 10, 40]),
    dice.pick([0, 20, 60]),
    dice.pick([0, 0, 30]),
  ];
  const kinds: string[] = [];
  const strings = new Set<string>();
  let count = 0;

  const pattern = (): Regex => {
    const text = dice.percent(emptiness / 5) ? '' : maker.text(4);
    if (dice.percent(45) && !strings.has(text.toUpperCase()))
      return (strings.add(text.toUpperCase()), literal(text));
    if (dice.percent(5)) return except();
    if (dice.percent(emptiness)) return repeat(maker.regex(1), 0);
    const regex = dice.percent(40) ? maker.regex(2) : maker.solid(dice.below(3));
    return regex.type === 'string' || regex.type === 'reference' ? repeat(regex, 1) : regex;
  };
  const rule = (role: Role, isFirst: boolean): Rule => {
    const made: Rule = { regex: pattern() };
    if (role === 'TOKEN' || dice.percent(30)) maker.labels.push((made.label = `T${++count}`));
    if (made.label && !isFirst && dice.percent(12)) return { ...made, isPrivate: true };
    if (made.label && role === 'TOKEN') kinds.push(made.label);
    if (dice.percent(acting)) made.code = lexicalAction(dice, role, states, kinds);
    if (states.length > 1 && dice.percent(40)) made.next = dice.pick(states);
    return made;
  };
  const block = (role: Role, home: string): Block => {
    const others = dice.percent(20) ? states.filter((it) => it !== home && dice.percent(50)) : [];
    const names = dice.percent(8) ? ['*'] : dice.shuffled([home, ...others]);
    return {
      role,
      ...(names.join() !== 'DEFAULT' && { states: names }),
      ...(dice.percent(folding) && { ignoreCase: true }),
      // A few have so many rules that their kinds pass the 64 bits of one of JavaCC's masks.
      rules: dice.several(1, role !== 'TOKEN' ? 2 : dice.percent(2) ? 80 : 4, (index) =>
        rule(role, index === 0),
      ),
    };
  };

  const blocks = states.flatMap((state) => [
    block('TOKEN', state),
    ...dice.several(0, 3, () =>
      block(dice.pick(['TOKEN', 'SKIP', 'SKIP', 'MORE', 'MORE', 'SPECIAL_TOKEN'] as const), state),
    ),
  ]);
  // `<*>` declares no state.
  for (const state of states.slice(1))
    if (!blocks.some((it) => it.states?.includes(state)))
      blocks.push({ ...block('TOKEN', state), states: [state] });
  const shuffled = dice.shuffled(blocks);
  if (dice.percent(10))
    shuffled.push({
      role: 'TOKEN',
      states: ['*'],
      rules: [{ regex: reference('EOF'), code: ['System.out.print("eof ");'] }],
    });
  if (dice.percent(30))
    shuffled.push({
      role: dice.pick(['SKIP', 'MORE'] as const),
      states: ['*'],
      rules: [{ regex: except() }],
    });
  return { blocks: shuffled, terminals: kinds.map(reference), kinds, states, alphabet: maker.alphabet };
}

/** The tokens of an ordinary language, so that inputs get as far as the parser. */
export function tameTokens(dice: Dice, count: number): Tokens {
  const texts = dice
    .shuffled(['a', 'b', 'c', 'd', 'if', 'do', 'ab', ',', ';', '=', '==', '+', '.', '!', '[', ']', 'é'])
    .slice(0, count);
  const declared = texts.filter((_, index) => index === 0 || dice.percent(70));
  // Unused kinds push the others past the 32 bits of one of the parser's masks.
  const padding = dice.percent(8)
    ? dice.several(25, 70, (index): Rule => ({ regex: literal(`k${index}`) }))
    : [];
  const keywords = declared.map((text, index): Rule => ({ label: `K${index}`, regex: literal(text) }));
  const patterns: Rule[] = [
    { label: 'NUM', regex: repeat(reference('DIGIT'), 1) },
    { label: 'ID', regex: concatenation(list('az'), repeat(list('az', '09'), 0)) },
  ].filter(() => dice.percent(40));
  const ignoreCase = dice.percent(8);
  const blocks: Block[] = [
    {
      role: dice.percent(85) ? 'SKIP' : 'SPECIAL_TOKEN',
      rules: [' ', '\n', '\r', '\t'].map((it) => ({ regex: literal(it) })),
    },
    { role: 'TOKEN', ...(ignoreCase && { ignoreCase }), rules: [...padding, ...keywords] },
  ];
  const kinds = [...keywords, ...patterns].map(({ label }) => label ?? '');
  const terminals = [
    ...keywords.map(({ label = '', regex }) => (ignoreCase || dice.percent(50) ? reference(label) : regex)),
    ...texts.filter((text) => !declared.includes(text)).map(literal),
    ...patterns.map(({ label = '' }) => reference(label)),
  ];
  if (patterns.length > 0) {
    const digit: Rule = { label: 'DIGIT', isPrivate: true, regex: list('09') };
    blocks.push({ role: 'TOKEN', ...(dice.percent(85) && { isLate: true }), rules: [...patterns, digit] });
  }
  const states = ['DEFAULT'];
  if (dice.percent(20)) {
    blocks.push(
      { role: 'MORE', rules: [{ regex: literal('/*'), next: 'COMMENT' }] },
      {
        role: dice.pick(['SKIP', 'SPECIAL_TOKEN'] as const),
        states: ['COMMENT'],
        rules: [{ regex: literal('*/'), next: 'DEFAULT' }],
      },
      { role: 'MORE', states: ['COMMENT'], rules: [{ regex: except() }] },
    );
  }
  // The same text is another kind in this state, so it shows which tokens were read before a switch.
  if (dice.percent(15)) {
    states.push('OTHER');
    const swapped = keywords.map(({ regex }): Rule => ({
      regex,
      code: [`matchedToken.kind = ${dice.pick(kinds)};`],
      next: 'DEFAULT',
    }));
    blocks.push(
      { role: 'TOKEN', states: ['OTHER'], rules: swapped },
      { role: 'SKIP', states: ['OTHER'], rules: [{ regex: except() }] },
    );
  }
  if (dice.percent(30))
    for (const rule of keywords) if (dice.percent(60)) rule.code = ['System.out.print("[" + image + "] ");'];
  return { blocks, terminals, kinds, states, alphabet: [...texts.join(''), ' ', '\n', '(', ')', '1'] };
}
