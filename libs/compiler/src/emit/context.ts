import type { Code, Span } from '@jjlab/grammar';
import type { Embedding, EmbeddingContext, HostSettings } from '../action-language';
import type { CoveragePoints } from '../analysis/coverage-points';
import { type KindSet, kindsIn } from '../analysis/kind-set';
import { packAscending } from '../pack';
import { asciiString, nameOf } from '../tokens/token-table';
import { probe, Probes } from './probes';
import { markOrigin } from './writer';

export interface EmitOptions {
  /** A TypeScript module to ship, or a script to run at once. */
  target: 'module' | 'script';
  /** Record a parse tree. */
  tree: boolean;
  /** For a script: report each step. Its host must have `tracedParser` and `tracedTokenManager`. */
  trace?: boolean;
  /** For a script: productions and scans are generators, so that the stack does not limit how deep input nests. */
  deep?: boolean;
  /** For a script: count these points, through `cover` of its host. */
  coverage?: CoveragePoints;
  /** For a module: what it imports the runtime from. */
  runtimeSpecifier?: string;
  host?: HostSettings;
}

/** What the parts of the emitter share. */
export class EmitContext {
  /** The packed kinds of each test that notes its failure, and the test's number. */
  readonly tests = new Map<string, number>();
  /** The packed sets of each branch table, and the table's number. */
  readonly branchTables = new Map<string, number>();
  readonly tree: boolean;
  readonly deep: boolean;
  /** Absent unless the parser is traced. */
  readonly probes?: Probes;
  readonly coverage?: CoveragePoints;
  private readonly packedSets = new Map<string, string>();

  constructor(
    readonly base: EmbeddingContext,
    readonly embedding: Embedding,
    { tree, trace, coverage, deep = false }: EmitOptions,
  ) {
    this.tree = tree;
    this.deep = deep;
    this.coverage = coverage;
    if (trace) this.probes = new Probes(base.checked);
  }

  /** As in JavaCC, DEBUG_LOOKAHEAD brings DEBUG_PARSER with it. */
  get debugsParser(): boolean {
    const { DEBUG_PARSER, DEBUG_LOOKAHEAD } = this.base.checked.options;
    return DEBUG_PARSER || DEBUG_LOOKAHEAD;
  }

  /** Gives `text` in a module, and nothing in a script. */
  typed(text: string): string {
    return this.base.typed ? text : '';
  }

  /** Ties a line of a module to its place in the grammar. In a script only code that can be at fault has an origin. */
  origin({ start }: Span): string {
    return this.base.typed ? markOrigin(start) : '';
  }

  /** A kind, with its name for the reader. */
  kind(kind: number): string {
    if (!this.base.typed) return String(kind);
    const name = nameOf(this.base.checked.syntax.tokens.kinds[kind]);
    return `${kind} /* ${name.replace(/[^ -~]/g, (char) => asciiString(char).slice(1, -1)).replaceAll('*/', '*\\/')} */`;
  }

  /** The expression for a condition of the grammar. */
  asking(condition: Code, expression: string): string {
    if (!this.probes) return expression;
    return probe('answer', probe('ask', this.probes.place('condition', condition)), `(${expression})`);
  }

  /** A statement that notes, for a later syntax error, that these kinds would have done. */
  noteFailure(kinds: KindSet): string {
    return `this.jj_failedAt[${numberIn(this.tests, this.packed(kinds))}] = this.jj_gen;`;
  }

  /** An expression for the number (from 1) of the set that holds `kind`. */
  branchOf(sets: readonly KindSet[], kind: string): string {
    const packed = sets.map((set) => `"${this.packed(set)}"`).join(', ');
    return `jj_branches${numberIn(this.branchTables, packed)}[${kind}]`;
  }

  private packed(kinds: KindSet): string {
    // A Map hashes only the low bits of a bigint, which many sets share.
    const key = kinds.toString(32);
    const packed = this.packedSets.get(key) ?? packAscending(kindsIn(kinds));
    this.packedSets.set(key, packed);
    return packed;
  }
}

function numberIn(numbers: Map<string, number>, key: string): number {
  const number = numbers.get(key) ?? numbers.size;
  numbers.set(key, number);
  return number;
}
