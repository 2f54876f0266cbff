// A grammar as its reader needs it: rules with their syntax, comments and cross-references.
import { locate, readGrammar, walk } from '@jjlab/grammar';
import type { Grammar, Production, Span, TokenBlock, TokenPattern } from '@jjlab/grammar';
import type { GrammarSource } from '@jjlab/model';
import { Comments } from './comments';
import type { Reference, Rule, TokenGroup } from './rules';
import { choice, leavesOf } from './term';
import { isUnreadable, termOfProduction, termOfRegex, termOfTerminal } from './to-term';

/** A string in a production is a token of this state and role. */
const PLAIN_HEADING = 'TOKEN';

interface ReadOptions {
  /** Keeps each LOOKAHEAD as a note. */
  lookaheads?: boolean;
  /** Of the text before an edit. A production that is now half-typed keeps the term that it had there. */
  previous?: Reference;
}

/** Runs none of the grammar's code. */
export function readReference(
  source: GrammarSource,
  { lookaheads = false, previous }: ReadOptions = {},
): Reference {
  const options = Object.entries(source.settings?.options ?? {});
  const language = options.findLast(([name]) => name.toUpperCase() === 'OUTPUT_LANGUAGE')?.[1];
  const { grammar, tree, problems } = readGrammar(source.grammar, language?.toString());
  const rules = new Collector(grammar, new Comments(tree), lookaheads).collect();
  for (const rule of rules.productions.filter(({ term }) => isUnreadable(term))) {
    const earlier = previous?.productions.find(({ id }) => id === rule.id);
    if (earlier && !isUnreadable(earlier.term)) Object.assign(rule, { term: earlier.term, isStale: true });
  }
  return {
    name: grammar.parserName?.text ?? 'Grammar',
    ...rules,
    diagnostics: locate(problems, source),
  };
}

function headingOf({ states, role, ignoreCase }: TokenBlock): string {
  const names = states === 'all' ? '*' : states.map(({ text }) => text).join(', ');
  return `${names === '' || names === 'DEFAULT' ? '' : `<${names}> `}${role}${ignoreCase ? ' [IGNORE_CASE]' : ''}`;
}

function isSeenByParser({ states, role }: TokenBlock): boolean {
  const isDefault = states === 'all' || states.length === 0 || states.some(({ text }) => text === 'DEFAULT');
  return isDefault && role === 'TOKEN';
}

class Collector {
  private readonly productions: Rule[] = [];
  private readonly tokenGroups: TokenGroup[] = [];
  private readonly inlineTokens: TokenGroup = { heading: PLAIN_HEADING, comments: [], rules: [] };
  private readonly idCounts = new Map<string, number>();
  /** By the text of a leaf: `Name`, `<NAME>` or `"string"`. The first definition counts. */
  private readonly definitions = new Map<string, Rule>();

  constructor(
    private readonly grammar: Grammar,
    private readonly comments: Comments,
    private readonly lookaheads: boolean,
  ) {}

  collect(): Pick<Reference, 'comments' | 'productions' | 'tokenGroups'> {
    const { productions, tokenGroups, inlineTokens } = this;
    const comments = this.comments.leading();
    for (const item of this.grammar.items) {
      if (item.type === 'tokens') this.addBlock(item);
      else this.addProduction(item);
    }
    if (inlineTokens.rules.length > 0) tokenGroups.push(inlineTokens);
    for (const rule of [...productions, ...tokenGroups.flatMap(({ rules }) => rules)]) this.link(rule);
    return { comments, productions, tokenGroups };
  }

  private addProduction(production: Production): void {
    const { name, expansion } = production;
    const rule = this.newRule(name.text, {
      type: 'production',
      name: name.text,
      term: termOfProduction(production, this.grammar.text, this.lookaheads),
      span: production,
      nameSpan: name,
      comments: this.comments.around(production),
      traits: [],
    });
    this.productions.push(rule);
    this.define(rule.name, rule);
    if (!expansion) return;
    walk(expansion, (part) => {
      if (part.type === 'terminal' && part.pattern.type === 'definition' && part.pattern.label)
        this.addToken(this.inlineTokens, part.pattern, { traits: [`defined in ${name.text}`], comments: [] });
    });
  }

  private addBlock(block: TokenBlock): void {
    const comments = this.comments.beforeRules(block);
    const group: TokenGroup = { heading: headingOf(block), comments, rules: [] };
    this.tokenGroups.push(group);
    for (const tokenRule of block.rules) {
      const { pattern, nextState } = tokenRule;
      const traits = nextState ? [`→ ${nextState.text}`] : [];
      const comments = this.comments.around(tokenRule);
      const rule = this.addToken(group, pattern, { traits, comments }, block.role);
      const isString = pattern.type === 'definition' && !pattern.isPrivate && pattern.regex.type === 'string';
      const [string] = isString && isSeenByParser(block) ? leavesOf(termOfRegex(pattern.regex)) : [];
      if (string) this.define(string.text, rule);
    }
    this.comments.skipTo(block.end);
  }

  /** Neighbours without a label become the alternatives of one rule, unless something sets them apart. */
  private addToken(
    group: TokenGroup,
    pattern: TokenPattern,
    { traits, comments }: Pick<Rule, 'traits' | 'comments'>,
    role = PLAIN_HEADING,
  ): Rule {
    const definition = pattern.type === 'definition' ? pattern : undefined;
    const label = definition?.label;
    const term = definition ? termOfRegex(definition.regex) : termOfTerminal(pattern);
    const last = group.rules.at(-1);
    if (!label && last?.name === role && comments.length === 0 && last.traits.join() === traits.join()) {
      last.term = choice([last.term, term]);
      last.span.end = pattern.end;
      return last;
    }
    const rule = this.newRule(label ? `token-${label.text}` : `unnamed-${role}`, {
      type: 'token',
      name: label ? `<${label.text}>` : role,
      term,
      span: pattern,
      nameSpan: label ?? pattern,
      comments,
      traits: definition?.isPrivate ? ['private', ...traits] : traits,
      heading: group.heading,
    });
    group.rules.push(rule);
    if (label) this.define(rule.name, rule);
    return rule;
  }

  private newRule(wantedId: string, rule: Omit<Rule, 'id' | 'usedBy'>): Rule {
    const count = (this.idCounts.get(wantedId) ?? 0) + 1;
    this.idCounts.set(wantedId, count);
    const plain = ({ start, end }: Span): Span => ({ start, end });
    const id = count === 1 ? wantedId : `${wantedId}-${count}`;
    return { ...rule, id, span: plain(rule.span), nameSpan: plain(rule.nameSpan), usedBy: [] };
  }

  private define(text: string, rule: Rule): void {
    if (!this.definitions.has(text)) this.definitions.set(text, rule);
  }

  private link(rule: Rule): void {
    for (const leaf of leavesOf(rule.term)) {
      // Inside a token, a string is only its characters.
      const isName = leaf.kind === 'production' || leaf.kind === 'token';
      const canRefer = isName || (leaf.kind === 'literal' && rule.type === 'production');
      const target = canRefer ? this.definitions.get(leaf.text) : undefined;
      if (!target) continue;
      leaf.target = target.id;
      if (leaf.kind === 'token' && rule.type === 'production') leaf.spelling = stringOf(target);
      if (target.usedBy.at(-1)?.id !== rule.id) target.usedBy.push({ id: rule.id, name: rule.name });
    }
  }
}

/** For a token that is one string: that string, in quotes. */
export function stringOf({ type, term }: Rule): string | undefined {
  return type === 'token' && term.type === 'leaf' && term.kind === 'literal' ? term.text : undefined;
}
