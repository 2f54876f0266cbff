import type { Grammar } from '@jjlab/grammar';
import {
  type Group,
  isGroup,
  isLeaf,
  isMark,
  itemOf,
  type Leaf,
  type SyntaxTree,
  touching,
  withoutComments,
} from '@jjlab/grammar/tree';
import { CodeNames } from './code-names';
import type { GrammarSymbol, Occurrence, SymbolType } from './symbol';

export function definitionsOf({ occurrences }: GrammarSymbol): Occurrence[] {
  return occurrences.filter(({ form }) => form === 'definition');
}

export function hasName({ name }: GrammarSymbol): boolean {
  return !name.startsWith('"');
}

/** All that defines a symbol: the production, the pattern, or the block of tokens. */
export function extentOf({ symbol, leaf }: Occurrence): Group | Leaf {
  if (symbol.type !== 'token') return itemOf(leaf);
  return leaf.parent.zone === 'pattern' ? leaf.parent : leaf;
}

/** The string, if a pattern is nothing more, with or without a label. */
function literalIn({ children }: Group): Leaf | undefined {
  const parts = withoutComments(children);
  const last = parts.at(-1);
  return isLeaf(last, 'string') && (parts.length === 1 || isMark(parts.at(-2), ':')) ? last : undefined;
}

/** A production's strings are tokens of the state DEFAULT. */
function isInDefaultState(leaf: Leaf): boolean {
  const item = itemOf(leaf);
  const [first] = isGroup(item) ? item.children : [];
  if (!isGroup(first) || first.zone !== 'states') return true;
  return first.children.some((it) => isMark(it, '*') || (isLeaf(it, 'state') && it.text === 'DEFAULT'));
}

/** The productions, tokens and lexical states, and every place that names one. */
export class SymbolTable {
  private readonly symbols = new Map<string, GrammarSymbol>();
  /** In file order. */
  private readonly written: Occurrence[] = [];
  private readonly literals = new Map<string, GrammarSymbol>();
  private code: CodeNames | undefined;

  constructor(
    private readonly grammar: Grammar,
    private readonly tree: SyntaxTree,
  ) {
    this.intern('token', 'EOF');
    this.intern('state', 'DEFAULT');
    for (const leaf of tree.leaves) {
      const { role, text, parent, isDefinition } = leaf;
      if (
        role === 'string' &&
        (parent.zone === 'expansion' || parent.zone === 'lookahead' || parent.zone === 'rules')
      )
        this.addString(leaf);
      if (role !== 'production' && role !== 'token' && role !== 'state') continue;
      const symbol = this.intern(role, text);
      this.add(symbol, isDefinition ? 'definition' : 'use', leaf);
      const literal = role === 'token' && isDefinition ? literalIn(parent) : undefined;
      if (literal) this.addLiteral(symbol, literal);
    }
  }

  get inCode(): CodeNames {
    return (this.code ??= new CodeNames(this.grammar, this.tree, this));
  }

  find(type: SymbolType, name: string): GrammarSymbol | undefined {
    return this.symbols.get(`${type} ${name}`);
  }

  /** A symbol that is only used does not count, unless JavaCC itself defines it. */
  findDefined(type: SymbolType, name: string): GrammarSymbol | undefined {
    const symbol = this.find(type, name);
    return symbol && isDefined(symbol) ? symbol : undefined;
  }

  defined(type: SymbolType): GrammarSymbol[] {
    return [...this.symbols.values()].filter((symbol) => symbol.type === type && isDefined(symbol));
  }

  at(offset: number): Occurrence | undefined {
    const [written] = touching(this.written, offset);
    return written ?? touching(this.inCode.occurrences, offset).find(({ form }) => form === 'code');
  }

  /** In file order, with the sure ones in embedded code. */
  occurrencesOf(symbol?: GrammarSymbol): Occurrence[] {
    const inCode = this.inCode.occurrences.filter(
      (it) => it.form === 'code' && (!symbol || it.symbol === symbol),
    );
    return [...(symbol?.occurrences ?? this.written), ...inCode].sort((a, b) => a.start - b.start);
  }

  private addString(leaf: Leaf): void {
    const known = leaf.parent.zone === 'rules' ? undefined : this.literals.get(leaf.text);
    const symbol = known ?? this.intern('token', leaf.text);
    this.add(symbol, known ? 'literal' : 'definition', leaf);
    if (!known) this.addLiteral(symbol, leaf);
  }

  private addLiteral(symbol: GrammarSymbol, leaf: Leaf): void {
    symbol.literal ??= leaf.text;
    if (!this.literals.has(leaf.text) && isInDefaultState(leaf) && !isPrivate(symbol))
      this.literals.set(leaf.text, symbol);
  }

  private add(symbol: GrammarSymbol, form: Occurrence['form'], leaf: Leaf): void {
    const occurrence = { symbol, form, leaf, start: leaf.start, end: leaf.end };
    symbol.occurrences.push(occurrence);
    this.written.push(occurrence);
  }

  private intern(type: SymbolType, name: string): GrammarSymbol {
    const symbol = this.find(type, name) ?? { type, name, occurrences: [] };
    this.symbols.set(`${type} ${name}`, symbol);
    return symbol;
  }
}

export function isBuiltIn({ type, name }: GrammarSymbol): boolean {
  return type === 'token' ? name === 'EOF' : type === 'state' && name === 'DEFAULT';
}

export function isPrivate(symbol: GrammarSymbol): boolean {
  return definitionsOf(symbol).some(
    ({ leaf }) => leaf.role === 'token' && isMark(leaf.parent.children[0], '#'),
  );
}

function isDefined(symbol: GrammarSymbol): boolean {
  return isBuiltIn(symbol) || symbol.occurrences.some(({ form }) => form === 'definition');
}
