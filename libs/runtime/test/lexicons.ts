// Tables for the runtime, made without the compiler, by the formats that packing.ts, automaton.ts and lexicon.ts state.
import { Lexicon, type PackedLexicon, type Token, TokenManager } from '../src';

export function pack(numbers: number[]): string {
  const digits = (it: number): string =>
    it < 32 ? String.fromCharCode(35 + it) : String.fromCharCode(93 + (it % 32)) + digits(it >> 5);
  return numbers.map(digits).join('');
}

export const packSet = (members: number[]) => pack(members.map((it, i) => it - (members[i - 1] ?? 0)));

export interface Rule {
  /** ASCII characters and `[sets]`, each of which may have a `*`. */
  pattern: string;
  role?: 'TOKEN' | 'SKIP' | 'SPECIAL' | 'MORE';
  state?: string;
  to?: string;
  act?(manager: TokenManager, token: Token): void;
}

/** The kinds count from 1. Each ASCII character is a class of its own. */
export function packLexicon(named: Record<string, Rule>): PackedLexicon {
  const rules = Object.values(named);
  const stateNames = [...new Set(['DEFAULT', ...rules.map((it) => it.state ?? 'DEFAULT')])];
  const sets: string[] = [];
  const nodes: [label: number, ...targets: number[]][] = [];
  const add = (label: number, ...targets: number[]) => nodes.push([label, ...targets]) - 1;
  const entries = rules.map(({ pattern }, i) =>
    [...pattern.matchAll(/(?:\[([^\]]+)\]|([^]))(\*?)/g)].reduceRight(
      (next, [, set, char, star]) => {
        const classes = [...(set ?? char)].map((it) => it.charCodeAt(0) + 1).sort((a, b) => a - b);
        const label = sets.push(packSet(classes)) * 2 - 1;
        return star ? add(0, next, add(label, nodes.length + 1)) : add(label, next);
      },
      add(2 * (i + 1)),
    ),
  );
  const starts = stateNames.map((state) =>
    add(0, ...entries.filter((_, i) => (rules[i].state ?? 'DEFAULT') === state)),
  );
  const ruleOf = ({ role = 'TOKEN', act, to = '' }: Rule) =>
    ['TOKEN', 'SKIP', 'SPECIAL', 'MORE'].indexOf(role) + (act ? 4 : 0) + 8 * (stateNames.indexOf(to) + 1);
  const far = (node: number, target: number) =>
    target > node ? 2 * (target - node) - 1 : 2 * (node - target);
  return {
    classes: pack([...Array.from({ length: 128 }, (_, char) => [1, char + 1]).flat(), 0x10000 - 128, 129]),
    sets,
    nodes: pack(
      nodes.flatMap(([label, ...targets], node) => [
        label,
        targets.length,
        ...targets.map((it) => far(node, it)),
      ]),
    ),
    starts,
    rules: pack([0, ...rules.map(ruleOf)]),
    names: ['EOF', ...Object.keys(named)],
    stateNames,
  };
}

export function tokenManagerOf(rules: Record<string, Rule>) {
  const lexicon = new Lexicon(packLexicon(rules));
  return class extends TokenManager {
    static readonly names = lexicon.names;

    protected jj_getLexicon() {
      return lexicon;
    }

    protected jj_act(kind: number, token: Token) {
      Object.values(rules)[kind - 1].act!(this, token);
    }
  };
}

/** The kinds of `a` to `d` are 1 to 4. */
export const Letters = tokenManagerOf({
  A: { pattern: 'a' },
  B: { pattern: 'b' },
  '"c"': { pattern: 'c' },
  D: { pattern: 'dd*' },
  SPACE: { pattern: '[ \n]', role: 'SKIP' },
  NOTE: { pattern: '#', role: 'SPECIAL' },
});

export function tokensOf(source: { getNextToken(): Token }): Token[] {
  const tokens = [source.getNextToken()];
  while (tokens.at(-1)!.kind !== 0) tokens.push(source.getNextToken());
  return tokens;
}

export function thrownBy(work: () => unknown) {
  try {
    work();
  } catch (thrown) {
    return thrown;
  }
  throw new Error('Nothing was thrown');
}
