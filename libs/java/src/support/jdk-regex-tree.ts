/** The source of a `set` or an `anchor` is for a JavaScript RegExp with the `u` flag. Java's flags are compiled into it. */
export type RegexNode =
  | { kind: 'set' | 'anchor'; source: string; holdsInPair?: boolean; compiled?: RegExp }
  | { kind: 'lineBreak' | 'lastEnd' }
  | { kind: 'reference'; group: number; foldsUpTo: number }
  | { kind: 'sequence' | 'choice'; parts: RegexNode[] }
  /** Group 0 captures nothing. */
  | { kind: 'group'; group: number; body: RegexNode }
  | { kind: 'atomic'; body: RegexNode }
  | { kind: 'ahead'; isNegated: boolean; body: RegexNode }
  | { kind: 'behind'; isNegated: boolean; body: RegexNode; extent: RegexExtent; countsPoints: boolean }
  | RegexRepeat;

export interface RegexRepeat {
  kind: 'repeat';
  body: RegexNode;
  least: number;
  most: number;
  /** What follows the quantifier: `?`, `+` or nothing. */
  mode: string;
  /** Whether a round that has matched can be tried in another way. */
  reopens: boolean;
}

/** How long a match can be. `most` overflows as an int does, which decides the look-behinds that Java accepts. */
export interface RegexExtent {
  least: number;
  most: number;
  /** The part of `most` since the last choice, which is all that Java checks for overflow. */
  recent: number;
  isBounded: boolean;
  hasChoices: boolean;
}

export const REGEX_UNBOUNDED = 0x7fffffff;

const REGEX_NO_EXTENT: RegexExtent = { least: 0, most: 0, recent: 0, isBounded: true, hasChoices: false };

/** The extent of `before` and then the node. */
export function regexExtent(node: RegexNode, before = REGEX_NO_EXTENT): RegexExtent {
  const plus = (least: number, most: number, isBounded = true, hasChoices = false): RegexExtent => ({
    least: before.least + least,
    most: (before.most + most) | 0,
    recent: (before.recent + most) | 0,
    isBounded: before.isBounded && isBounded,
    hasChoices: before.hasChoices || hasChoices,
  });
  switch (node.kind) {
    case 'set':
      return plus(1, 1);
    case 'lineBreak':
      return plus(1, 2);
    case 'reference':
      return plus(0, 0, false);
    case 'group':
    case 'atomic':
      return regexExtent(node.body, before);
    case 'sequence':
      return node.parts.reduce((sum, part) => regexExtent(part, sum), before);
    case 'choice': {
      const all = node.parts.map((part) => regexExtent(part));
      const most = Math.max(-1, ...all.map((it) => it.most));
      const least = Math.min(...all.map((it) => it.least));
      return {
        ...plus(
          least,
          most,
          all.every((it) => it.isBounded),
          true,
        ),
        recent: 0,
      };
    }
    case 'repeat': {
      const { least, most, isBounded, hasChoices } = regexExtent(node.body);
      const isOptional = node.least === 0 && node.most === 1;
      const total = Math.imul(most, node.most);
      const isRun = node.body.kind === 'set' && node.mode === '' && node.most === REGEX_UNBOUNDED;
      const fits = isOptional || isRun || (!node.reopens && ((before.recent + total) | 0) >= before.recent);
      const sum = plus(least * node.least, total, isBounded && fits, hasChoices || node.least !== node.most);
      return node.reopens ? { ...sum, recent: 0 } : sum;
    }
    default:
      return before;
  }
}

/**
 * The same pattern for a JavaScript RegExp, or undefined where that could answer differently. JavaScript refuses a round
 * that matches nothing, forgets groups at each round and after a look-around, and lets a reference to no text match.
 */
export function regexSource(node: RegexNode, mayCapture = true): string | undefined {
  const around = (
    open: string,
    body: RegexNode,
    close: string,
    mayBodyCapture: boolean,
  ): string | undefined => {
    const source = regexSource(body, mayBodyCapture);
    return source === undefined ? undefined : open + source + close;
  };
  switch (node.kind) {
    case 'set':
    case 'anchor':
      return node.source;
    case 'sequence':
    case 'choice': {
      const parts = node.parts.map((part) => regexSource(part, mayCapture));
      return parts.includes(undefined) ? undefined : parts.join(node.kind === 'choice' ? '|' : '');
    }
    case 'group':
      return node.group > 0 && !mayCapture
        ? undefined
        : around(node.group > 0 ? '(' : '(?:', node.body, ')', mayCapture);
    case 'ahead':
      return around(node.isNegated ? '(?!' : '(?=', node.body, ')', false);
    case 'behind':
      return node.extent.hasChoices
        ? undefined
        : around(node.isNegated ? '(?<!' : '(?<=', node.body, ')', false);
    case 'repeat': {
      const { body, least, most, mode } = node;
      if (mode === '+' || regexExtent(body).least === 0) return undefined;
      const close = `){${least},${most === REGEX_UNBOUNDED ? '' : most}}${mode}`;
      if (body.kind === 'group' && body.group > 0 && mayCapture && most > 1)
        return around('(', body.body, close, false);
      return around('(?:', body, close, mayCapture && least === 0 && most === 1);
    }
    default:
      return undefined;
  }
}
