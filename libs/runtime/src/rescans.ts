import { unpackAscending } from './packing';
import type { ParserTables, Scan } from './parser';
import type { Token } from './token';

/** What it uses of a parser's own members. */
interface RescannedParser {
  token: Token;
  jj_tables: ParserTables;
  jj_failedAt: number[];
  jj_gen: number;
  jj_la: number;
  jj_lastpos: Token;
  jj_scan(from: Token, kind: number): Scan;
}

/** A scan that has looked at tokens, until the parser's count of consumed tokens is `reach`. */
interface NotedScan {
  before: Token | null;
  limit: number;
  reach: number;
}

const UNLIMITED_SCAN = 2 ** 30 - 1;
/** JavaCC's work here can grow exponentially, and its message with it. */
const MOST_COMPARISONS = 20_000_000;

/**
 * The kinds that JavaCC 7.0.12 lists in a ParseException: those that a `switch` has just missed. It then runs the scans
 * again that reached the offending token. By a quirk that adds no kind, but repeats those at which such a scan stops.
 */
export class Rescans {
  private readonly parser: RescannedParser;
  /** How many of the parser's tests that note a failure are switches. They come first. */
  private readonly switchCount: number;
  private readonly scans: readonly ((from: Token) => Scan)[];
  private readonly noted: NotedScan[][];
  private notes = 0;
  private kinds: number[] = [];
  private missed = new Set<number>();
  /** How far after the parser's token the last comparison was, and the kind last wanted right after that token. */
  private depth = 0;
  private wanted = 0;
  private comparisons = 0;

  constructor(parser: object, switchCount: number, scans: readonly ((from: Token) => Scan)[]) {
    this.parser = parser as RescannedParser;
    this.switchCount = switchCount;
    this.scans = scans;
    this.noted = scans.map(() => []);
  }

  /** Whether the last list lacks some of its repeats. */
  get isCutShort(): boolean {
    return this.comparisons > MOST_COMPARISONS;
  }

  /** Stands around a whole scan. */
  note(scan: number, limit: number, result: Scan): Scan {
    const { token, jj_gen: consumed, jj_la: left } = this.parser;
    const all = this.noted[scan];
    let slot = 0;
    while (slot < all.length && all[slot].reach > consumed) slot++;
    const noted = (all[slot] ??= { before: null, limit, reach: 0 });
    noted.before = token;
    // Where JAVACODE has lifted the limit of such a scan, JavaCC's sum overflows.
    noted.reach = limit === UNLIMITED_SCAN && left <= 0 ? 0 : consumed + limit - left;
    // A token keeps all later ones alive.
    if ((++this.notes & 4095) === 0)
      for (const it of this.noted.flat()) if (it.reach <= consumed) it.before = null;
    return result;
  }

  /** `kind` is the one that a match wanted, or -1. */
  expected(kind: number): number[] {
    const { parser } = this;
    const switches = parser.jj_tables.tests.slice(0, this.switchCount);
    const missed = switches.flatMap((it, i) =>
      parser.jj_failedAt[i] === parser.jj_gen ? unpackAscending(it) : [],
    );
    this.missed = new Set(kind < 0 ? missed : [...missed, kind]);
    this.kinds = [...this.missed].sort((a, b) => a - b);
    this.depth = this.comparisons = 0;
    this.noted.forEach((all, scan) => {
      for (const { before, limit, reach } of all) {
        if (!before || reach <= parser.jj_gen) continue;
        [parser.jj_la, parser.jj_lastpos] = [limit, before];
        if (this.scans[scan].call(parser, before) === false) break;
      }
    });
    this.reach(0, 0);
    return this.kinds;
  }

  /** What a scan that runs again compares by. */
  compare(from: Token, kind: number): Scan {
    if (++this.comparisons > MOST_COMPARISONS) return false;
    const result = this.parser.jj_scan(from, kind);
    let depth = 0;
    let token: Token | null = this.parser.token;
    for (; token && token !== from.next && depth < 100; token = token.next) depth++;
    if (token && depth < 100) this.reach(depth, kind);
    return result;
  }

  private reach(depth: number, kind: number): void {
    const isFurther = depth === this.depth + 1;
    if (!isFurther && this.depth === 1 && this.missed.has(this.wanted)) this.kinds.push(this.wanted);
    if (!isFurther && (this.depth === 0 || depth === 0)) return;
    this.depth = depth;
    if (depth === 1) this.wanted = kind;
  }
}
