import { LimitError, placeOfToken } from './errors';
import type { Parser, Scan } from './parser';
import type { Token } from './token';
import type { TokenSource } from './token-manager';

/** A scan starts to remember after this many calls. Most end far sooner, and so pay only for the counting. */
const CHEAP_CALLS = 2000;
/** The most calls of a scan that code keeps from remembering, and how many more it earns by each token it reaches. */
const BUDGET = 20_000_000;
const BUDGET_PER_TOKEN = 500;

/**
 * What each production has matched from each token during one scan, which keeps backtracking from taking exponential
 * time. No action of the parser runs in a scan, so a result holds until other code that can change something does.
 */
export class ScanMemory {
  /** Changes whenever results stop holding. A result is kept only if it was worked out within one epoch. */
  epoch = 0;
  private calls = 0;
  private results: Map<Token, Scan>[] = [];
  private decision = '';
  private hasMetCode = false;
  private budget = BUDGET;
  /** The parser's `jj_lastpos` and `jj_reads`, as last seen. */
  private furthest: Token | null = null;
  private reads = 0;
  private readonly parser: Parser<TokenSource, unknown>;
  private readonly readingRunsCode: boolean;

  /** @param readingRunsCode Whether the token manager has code, which can change fields and earlier tokens. */
  constructor(parser: Parser<TokenSource, unknown>, readingRunsCode: boolean) {
    this.parser = parser;
    this.readingRunsCode = readingRunsCode;
  }

  /** `decision` says where the scan is in the grammar. It gives true, to stand before the scan with `&&`. */
  start(decision: string): true {
    // An exception may have ended the last one.
    this.end(null);
    this.decision = decision;
    this.hasMetCode = false;
    return true;
  }

  /** Lets go of the tokens. */
  end(result: Scan): Scan {
    if (this.calls > CHEAP_CALLS) {
      this.results = [];
      this.furthest = null;
      this.budget = BUDGET;
    }
    this.calls = 0;
    return result;
  }

  recall(production: number, from: Token): Scan | undefined {
    if (++this.calls <= CHEAP_CALLS) return undefined;
    this.catchUp();
    if (this.hasMetCode && this.calls > this.budget) {
      const reason =
        `The lookahead in ${this.decision} of the grammar was stopped after ${this.budget} scans of productions. ` +
        'It goes over the same tokens again and again, and cannot remember results, since it meets JAVACODE or a ' +
        'predicate that may change something';
      throw new LimitError(reason, placeOfToken(this.parser.token.next ?? from));
    }
    return this.results[production]?.get(from);
  }

  /** `epoch` is the one in which the production's scan began. */
  keep(production: number, from: Token, epoch: number, result: Scan): Scan {
    if (this.calls <= CHEAP_CALLS) return result;
    this.catchUp();
    if (epoch === this.epoch) (this.results[production] ??= new Map()).set(from, result);
    return result;
  }

  /** Stands around code whose effects are not known. */
  after<Value>(value: Value): Value {
    this.hasMetCode = true;
    this.forget();
    return value;
  }

  private catchUp(): void {
    const { jj_lastpos: furthest, jj_reads: reads } = this.parser;
    if (furthest !== this.furthest) this.budget += BUDGET_PER_TOKEN;
    if (reads !== this.reads && this.readingRunsCode) this.forget();
    this.furthest = furthest;
    this.reads = reads;
  }

  private forget(): void {
    this.epoch++;
    if (this.results.length > 0) this.results = [];
  }
}
