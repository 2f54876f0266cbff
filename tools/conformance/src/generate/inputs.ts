import type { Dice } from './dice';
import { type Expansion, type Grammar, isInState, type Regex, rulesOf } from './model';

const opens = (it: Expansion): boolean =>
  it.type === 'terminal' && it.regex.type === 'string' && it.regex.text === '(';

/** Makes text from the grammar read as plain EBNF. Conflicts and overlapping tokens make some of it invalid. */
export class InputMaker {
  /** How many calls a production has to make in a row at least. */
  private readonly heights = new Map<string, number>();
  private budget = 0;
  /** How many more parentheses to open. */
  private levels = 0;

  constructor(
    private readonly dice: Dice,
    private readonly grammar: Grammar,
    private readonly alphabet: string[],
  ) {
    for (let round = 0; round < grammar.productions.length; round++)
      for (const { name, body } of grammar.productions)
        this.heights.set(name, body ? 1 + this.heightOf(body) : 1);
  }

  /** The texts of the tokens of a derivation, with about `size` of them at most, unless it takes more to nest `levels` deep. */
  sentence(size: number, levels = 0): string[] {
    this.budget = size;
    this.levels = levels;
    return this.derive({ type: 'call', name: 'Start', args: '' }, 0);
  }

  /** The texts of some rules, along their lexical states. */
  lexemes(count: number): string[] {
    const texts: string[] = [];
    let state = 'DEFAULT';
    for (let isOpen = false; texts.length < count || (isOpen && texts.length < count + 5);) {
      const { role, rules, ignoreCase } =
        this.dice.pick(this.grammar.blocks.filter((block) => isInState(block, state))) ??
        this.grammar.blocks[0];
      const { regex, next, isPrivate } = this.dice.pick(rules);
      const text = isPrivate ? '' : this.spell(regex, 0);
      const folds = ignoreCase ?? this.grammar.options.includes('IGNORE_CASE = true');
      texts.push(
        folds && this.dice.percent(50) ? this.dice.pick([text.toUpperCase(), text.toLowerCase()]) : text,
      );
      isOpen = role === 'MORE';
      state = next ?? state;
    }
    return texts;
  }

  /** One piece is dropped, doubled, moved, changed or added, or the end is cut off. */
  nearMiss(pieces: string[], others: string[]): string[] {
    const { dice } = this;
    const at = dice.below(pieces.length + 1);
    const stranger = dice.pick(dice.percent(80) && others.length > 0 ? others : [...this.alphabet, '?', 'ǩ']);
    return dice.pick([
      pieces.toSpliced(at, 1),
      pieces.toSpliced(at, 0, ...pieces.slice(at, at + 1)),
      pieces.toSpliced(at, 2, ...pieces.slice(at, at + 2).reverse()),
      pieces.toSpliced(at, 1, stranger),
      pieces.toSpliced(at, 0, stranger),
      pieces.slice(0, at),
    ]);
  }

  private heightOf(expansion: Expansion): number {
    if (expansion.type === 'call') return this.heights.get(expansion.name) ?? Infinity;
    if (expansion.type === 'repetition' && expansion.operator !== '+') return 0;
    if ('body' in expansion) return this.heightOf(expansion.body);
    if (!('parts' in expansion)) return 0;
    return (expansion.type === 'choice' ? Math.min : Math.max)(
      ...expansion.parts.map((it) => this.heightOf(it)),
    );
  }

  private derive(expansion: Expansion, depth: number): string[] {
    const { dice } = this;
    const inner = (part: Expansion): string[] => this.derive(part, depth);
    const mayGrow = this.budget > 0;
    switch (expansion.type) {
      case 'terminal':
        this.budget--;
        if (opens(expansion)) this.levels--;
        return [this.spell(expansion.regex, 0)].filter(Boolean);
      case 'call': {
        const callee = this.grammar.productions.find(({ name }) => name === expansion.name);
        if (!callee || depth > 60 || this.budget < -200) return [];
        this.budget -= 0.2;
        return callee.body ? this.derive(callee.body, depth + 1) : [dice.pick(this.alphabet)];
      }
      case 'sequence':
        return expansion.parts.flatMap(inner);
      case 'choice': {
        const nesting =
          this.levels > 0 ? expansion.parts.filter((it) => 'parts' in it && it.parts.some(opens)) : [];
        if (nesting.length > 0) return inner(dice.pick(nesting));
        const byHeight = expansion.parts.toSorted((a, b) => this.heightOf(a) - this.heightOf(b) || 0);
        // With much budget left, the tallest alternative is the likeliest to nest.
        if (this.budget > 12 && dice.percent(50)) return inner(byHeight[byHeight.length - 1]);
        return inner(mayGrow ? dice.pick(byHeight) : byHeight[0]);
      }
      case 'repetition': {
        const least = expansion.operator === '+' || (depth === 1 && this.levels > 0) ? 1 : 0;
        const most = !mayGrow ? least : '*+'.includes(expansion.operator) ? 3 : 1;
        return dice.several(least, most, () => inner(expansion.body)).flat();
      }
      default:
        return 'body' in expansion ? inner(expansion.body) : [];
    }
  }

  private spell(regex: Regex, depth: number): string {
    const { dice } = this;
    const inner = (part: Regex): string => this.spell(part, depth + 1);
    switch (regex.type) {
      case 'string':
        return regex.text;
      case 'reference': {
        const rule = rulesOf(this.grammar).find(({ label }) => label === regex.name);
        return rule && depth < 8 ? inner(rule.regex) : '';
      }
      case 'list': {
        const isListed = (char: string): boolean =>
          regex.entries.some((it) => it[0] <= char && char <= it[it.length - 1]);
        const edges = regex.entries.flatMap((it) => it.split(''));
        const candidates = [...this.alphabet, ...this.alphabet, ...edges, ...'qZ5é中'];
        return dice.pick(candidates.filter((char) => isListed(char) !== (regex.negated ?? false))) ?? '';
      }
      case 'concatenation':
        return regex.parts.map(inner).join('');
      case 'union':
        return inner(dice.pick(regex.parts));
      case 'repeat':
        return dice.several(regex.min, regex.max ?? regex.min + 2, () => inner(regex.body)).join('');
    }
  }
}
