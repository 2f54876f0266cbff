import type { Options } from '@jjlab/compiler';
import { dialectOf, findOverride, isJJTree, resolveOptions } from '@jjlab/compiler/services';
import {
  type Expansion,
  type Grammar,
  type Problem,
  readGrammar,
  type ReadResult,
  type Span,
} from '@jjlab/grammar';
import type { SyntaxTree } from '@jjlab/grammar/tree';
import type { GrammarSource } from '@jjlab/model';
import { Analysis } from './analysis';
import { Positions } from './positions';
import { SymbolTable } from './symbols/symbol-table';

/** The reader reports these of a text whose form is sound. */
const SOUND_FORM = ['bad-character-list', 'parser-name'];

/** One version of a grammar's text. Each thing about it is worked out when a service first needs it. */
export class GrammarDocument extends Positions {
  readonly text: string;
  readonly grammar: Grammar;
  /** The reader's errors. */
  readonly problems: Problem[];
  private readonly read: ReadResult;
  /** By production: its expansion, or for one that is now half-typed, the last that could be read. */
  private readonly expansions = new Map<string, Expansion>();
  private readonly known: { isJJTree?: boolean; symbols?: SymbolTable; analysis?: Analysis } = {};

  constructor(
    readonly source: GrammarSource,
    previous?: GrammarDocument,
  ) {
    super(source.grammar);
    this.text = source.grammar;
    this.read = readGrammar(
      this.text,
      findOverride(source.settings?.options ?? {}, 'OUTPUT_LANGUAGE')?.toString(),
    );
    this.grammar = this.read.grammar;
    this.problems = this.read.problems;
    for (const item of this.grammar.items) {
      if (item.type !== 'production') continue;
      const isCode = this.text.startsWith('JAVACODE', item.start);
      const expansion = item.expansion ?? (isCode ? undefined : previous?.expansions.get(item.name.text));
      if (expansion) this.expansions.set(item.name.text, expansion);
    }
  }

  get tree(): SyntaxTree {
    return this.read.tree;
  }

  get symbols(): SymbolTable {
    return (this.known.symbols ??= new SymbolTable(this.grammar, this.tree));
  }

  get analysis(): Analysis {
    return (this.known.analysis ??= new Analysis(this.grammar, this.expansions));
  }

  /** The errors after which the text may not be what its author meant. */
  get syntaxErrors(): Problem[] {
    const isWhole = this.grammar.unreadNames.size === 0;
    return this.problems.filter(
      ({ code, severity }) => severity === 'error' && !(isWhole && SOUND_FORM.includes(code)),
    );
  }

  get isJJTree(): boolean {
    return (this.known.isJJTree ??= isJJTree(this.read, this.source.fileName));
  }

  get options(): Options {
    const { options = {}, dialect: given } = this.source.settings ?? {};
    const { dialect } = dialectOf(this.read, this.isJJTree, {
      overrides: options,
      dialect: given,
      files: this.source.files,
    });
    return resolveOptions(this.grammar, options, this.isJJTree, dialect).options;
  }

  get defaultOptions(): Options {
    return resolveOptions({ ...this.grammar, options: [] }, {}, true, 'javacc-7').options;
  }

  slice({ start, end }: Span): string {
    return this.text.slice(start, end);
  }
}
