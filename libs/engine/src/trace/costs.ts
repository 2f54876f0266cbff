/** The sums of a profile, by the number of a decision's site. They do not depend on what a trace keeps. */
export class Costs {
  /** For the site of a test: how often its alternative was taken. */
  readonly reached: Float64Array;
  readonly totalLookahead: Float64Array;
  readonly deepestLookahead: Int32Array;
  /** The first token of the deepest lookahead. */
  readonly deepestAt: Int32Array;
  readonly rescanned: Float64Array;
  readonly comparisons: Float64Array;
  private furthestMatched = -1;

  constructor(siteCount: number) {
    this.reached = new Float64Array(siteCount);
    this.totalLookahead = new Float64Array(siteCount);
    this.deepestLookahead = new Int32Array(siteCount);
    this.deepestAt = new Int32Array(siteCount);
    this.rescanned = new Float64Array(siteCount);
    this.comparisons = new Float64Array(siteCount);
  }

  /** `reach` is the furthest token that it looked at. */
  addDecision(site: number, consumed: number, reach: number): void {
    const depth = Math.max(0, reach - consumed);
    this.reached[site]++;
    this.totalLookahead[site] += depth;
    if (depth <= this.deepestLookahead[site]) return;
    this.deepestLookahead[site] = depth;
    this.deepestAt[site] = consumed + 1;
  }

  /** Every scan starts at the next token and leaves none out, so one number tells which have been matched. */
  addVisit(decision: number, token: number, matched: boolean): void {
    this.comparisons[decision]++;
    if (!matched) return;
    if (token <= this.furthestMatched) this.rescanned[decision]++;
    else this.furthestMatched = token;
  }
}
