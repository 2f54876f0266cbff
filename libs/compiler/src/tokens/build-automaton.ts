import { error, type Problem, type Regex } from '@jjlab/grammar';
import type { PackedAutomaton } from '@jjlab/runtime';
import { packAscending, packNumbers } from '../pack';
import { type CharSet, charSetOf, complement, partition, withOtherCases } from './char-set';
import { describeKind, type TokenKind, type TokenTable } from './token-table';

/** References and counts are written out in full, so a short token can stand for a huge automaton. */
const SIZE_LIMIT = 1_000_000;
const DEPTH_LIMIT = 1000;

class TooLarge extends Error {}

/** Needs tokens whose references all resolve, and never to themselves. */
export function buildAutomaton(
  tokens: TokenTable,
  ignoreAllCase: boolean,
): { automaton?: PackedAutomaton; problems: Problem[] } {
  const builder = new Builder(tokens);
  const entries = new Map(tokens.states.map((state): [string, number[]] => [state, []]));
  for (const token of tokens.kinds) {
    if (!token.regex || token.isPrivate) continue;
    try {
      const entry = builder.addToken(token, token.regex, ignoreAllCase || token.ignoreCase);
      for (const state of token.states) entries.get(state)?.push(entry);
    } catch (thrown) {
      if (!(thrown instanceof TooLarge)) throw thrown;
      const message = `With its counts and references written out, ${describeKind(token)} ${thrown.message}.`;
      return { problems: [error('token-too-large', token.span ?? token.regex, message)] };
    }
  }
  return { automaton: builder.pack([...entries.values()]), problems: [] };
}

/** Thompson's construction, from the back: each part is built knowing the node that follows it. */
class Builder {
  private readonly labels: number[] = [];
  private readonly targets: number[][] = [];
  private readonly sets: CharSet[] = [];
  private readonly setByText = new Map<string, number>();
  /** One cache for each setting of `ignoreCase`. */
  private readonly setBySource = [new Map<Regex | number, number>(), new Map<Regex | number, number>()];
  private ignoreCase = false;
  private size = 0;

  constructor(private readonly tokens: TokenTable) {}

  addToken({ kind }: TokenKind, regex: Regex, ignoreCase: boolean): number {
    this.ignoreCase = ignoreCase;
    return this.build(regex, this.addNode(kind * 2, []), 0);
  }

  pack(entriesOfStates: number[][]): PackedAutomaton {
    const starts = entriesOfStates.map((entries) => this.addNode(0, entries));
    const { runs, members } = partition(this.sets);
    const nodes = this.labels.flatMap((label, node) => [
      label,
      this.targets[node].length,
      ...this.targets[node].map((target) => (target > node ? (target - node) * 2 - 1 : (node - target) * 2)),
    ]);
    return {
      classes: packNumbers(runs),
      sets: members.map(packAscending),
      nodes: packNumbers(nodes),
      starts,
    };
  }

  private build(regex: Regex, next: number, depth: number): number {
    this.size += regex.type === 'string' ? regex.text.length + 1 : 1;
    if (this.size > SIZE_LIMIT) throw new TooLarge(`takes the tokens past ${SIZE_LIMIT} parts`);
    if (depth > DEPTH_LIMIT) throw new TooLarge(`nests over ${DEPTH_LIMIT} deep`);
    const build = (part: Regex, after: number): number => this.build(part, after, depth + 1);
    switch (regex.type) {
      case 'string':
        return regex.text
          .split('')
          .reduceRight((after, char) => this.addReader(char.charCodeAt(0), after), next);
      case 'characters':
        return this.addReader(regex, next);
      case 'reference': {
        const referred = this.tokens.labels.get(regex.name.text)?.regex;
        return referred ? build(referred, next) : next;
      }
      case 'sequence':
        return regex.parts.reduceRight((after, part) => build(part, after), next);
      case 'choice':
        return this.addNode(
          0,
          regex.parts.map((part) => build(part, next)),
        );
      case 'repeat':
        return this.buildRepeat(regex, next, (after) => build(regex.body, after));
    }
  }

  private buildRepeat(
    { min, max }: { min: number; max: number },
    next: number,
    body: (after: number) => number,
  ): number {
    let entry = next;
    let copies = min;
    if (max === Infinity) {
      const fork = this.addNode(0, [next]);
      const again = body(fork);
      this.targets[fork].push(again);
      entry = min > 0 ? again : fork;
      copies--;
    } else {
      for (let i = min; i < max; i++) entry = this.addNode(0, [body(entry), next]);
    }
    for (let i = 0; i < copies; i++) entry = body(entry);
    return entry;
  }

  private addReader(source: number | (Regex & { type: 'characters' }), next: number): number {
    const cache = this.setBySource[Number(this.ignoreCase)];
    let index = cache.get(source);
    if (index === undefined) {
      const { ranges, negated } =
        typeof source === 'number' ? { ranges: [[source, source] as const], negated: false } : source;
      const listed = charSetOf(this.ignoreCase ? withOtherCases(ranges) : ranges);
      const set = negated ? complement(listed) : listed;
      index = this.setByText.get(set.join()) ?? this.sets.push(set) - 1;
      this.setByText.set(set.join(), index);
      cache.set(source, index);
    }
    return this.addNode(index * 2 + 1, [next]);
  }

  private addNode(label: number, targets: number[]): number {
    this.targets.push(targets);
    return this.labels.push(label) - 1;
  }
}
