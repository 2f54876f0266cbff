import type { Span } from '@jjlab/grammar';
import type { EmbeddingContext } from '../action-language';
import { type KindSet, kindsIn } from '../analysis/kind-set';
import { packAscending } from '../pack';
import { originAt, type Snippet } from '../snippet';
import { asciiString, nameOf } from '../tokens/token-table';
import { Writer } from './writer';

/** What the parts of the printer share: the text so far, the target, and the tables that the text refers to. */
export class Printer {
  readonly out: Writer;
  /** The packed kinds of each test that notes its failure. */
  readonly failures: string[] = [];
  /** Tests of the same kinds share a number. */
  private readonly failureNumbers = new Map<string, number>();
  /** The packed sets of each branch table, and the table's number. */
  readonly branchTables = new Map<string, number>();
  private readonly packedSets = new Map<string, string>();

  constructor(readonly context: EmbeddingContext) {
    this.out = new Writer(context.typed);
  }

  /** Gives `text` in a module, and nothing in a script. */
  typed(text: string): string {
    return this.context.typed ? text : '';
  }

  /** Ties a line of a module to its place in the grammar. In a script only code that can be at fault has an origin. */
  from(source: Span | undefined, code: Snippet): Snippet {
    return source && this.context.typed ? [originAt(source.start), code] : code;
  }

  /** A kind, with its name for the reader. */
  kind(kind: number): string {
    if (!this.context.typed) return String(kind);
    const name = nameOf(this.context.checked.syntax.tokens.kinds[kind]);
    return `${kind} /* ${name.replace(/[^ -~]/g, (char) => asciiString(char).slice(1, -1)).replaceAll('*/', '*\\/')} */`;
  }

  /** A statement that notes, for a later syntax error, that these kinds would have done. */
  noteFailure(kinds: KindSet): string {
    const packed = this.packed(kinds);
    if (!this.failureNumbers.has(packed)) this.failureNumbers.set(packed, this.failures.push(packed) - 1);
    return `this.jj_failedAt[${this.failureNumbers.get(packed)}] = this.jj_gen;`;
  }

  /** Later tests share no number with those so far, whose count it gives. */
  separateFailures(): number {
    this.failureNumbers.clear();
    return this.failures.length;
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
