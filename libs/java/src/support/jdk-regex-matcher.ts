import { REGEX_UNBOUNDED, type RegexNode, type RegexRepeat } from './jdk-regex-tree';
import { foldCase } from './jdk-characters';

/** Matches the rest of the pattern from an offset. */
type RegexRest = (at: number) => boolean;

/** A backtracking matcher that fills groups as Java does, for what a JavaScript RegExp would answer differently. */
export class RegexMatcher {
  /** The start and end of each group, or -1. Backtracking does not undo what a look-around or a closed round has set. */
  readonly bounds: number[];
  /** Where a part that is matched on its own last ended. Java goes on from there after a search has failed. */
  stoppedAt = -1;
  /** Whether it has looked past the text, so that more could change the match, and whether more could lose it. */
  hitsEnd = false;
  needsEnd = false;
  /** No match goes past this, but anchors and look-aheads see further. */
  limit = Infinity;
  private readonly text: string;
  private readonly lastEnd: number;

  constructor(text: string, groupCount: number, lastEnd: number) {
    this.text = text;
    this.lastEnd = lastEnd;
    this.bounds = new Array<number>(2 * groupCount + 2).fill(-1);
  }

  isInPair(at: number): boolean {
    return (this.text.codePointAt(at - 1) ?? 0) > 0xffff;
  }

  match(node: RegexNode, at: number, rest: RegexRest): boolean {
    switch (node.kind) {
      case 'set':
      case 'anchor': {
        const end = this.leafEnd(node, at);
        return end >= 0 && rest(end);
      }
      case 'lastEnd':
        return at === this.lastEnd && rest(at);
      case 'lineBreak':
        this.hitsEnd ||= at === this.text.length || (at === this.text.length - 1 && this.text[at] === '\r');
        if (this.text.startsWith('\r\n', at) && rest(at + 2)) return true;
        return /[\n-\r\x85\u2028\u2029]/.test(this.text.charAt(at)) && rest(at + 1);
      case 'reference': {
        const [start = -1, end] = this.bounds.slice(2 * node.group);
        const part = (from: number): string =>
          this.text.slice(from, from + end - start).replace(/[^]/gu, (c) => {
            const point = c.codePointAt(0) ?? 0;
            return point <= node.foldsUpTo ? String.fromCodePoint(foldCase(point)) : c;
          });
        return start >= 0 && part(start) === part(at) && rest(at + end - start);
      }
      case 'sequence':
        return this.sequence(node.parts, 0, at, rest);
      case 'choice':
        return node.parts.some((part) => this.match(part, at, rest));
      case 'group':
        return this.match(
          node.body,
          at,
          node.group > 0 ? (end) => this.capture(node.group, at, end, rest) : rest,
        );
      case 'atomic': {
        const end = this.once(node.body, at);
        return end >= 0 && rest(end);
      }
      case 'ahead': {
        const { limit } = this;
        this.needsEnd ||= node.isNegated && at === this.text.length;
        this.limit = Infinity;
        const holds = this.once(node.body, at) >= 0;
        this.limit = limit;
        return holds !== node.isNegated && rest(at);
      }
      case 'behind':
        return this.precedes(node, at) !== node.isNegated && rest(at);
      case 'repeat':
        return node.reopens ? this.openRounds(node, 0, at, rest) : this.closedRounds(node, at, rest);
    }
  }

  private leafEnd(node: RegexNode & { kind: 'set' | 'anchor' }, at: number): number {
    const leaf = (node.compiled ??= new RegExp(node.source, 'uy'));
    if (at === this.text.length) this.hitsEnd = true;
    // `$` also holds before the last line's end, which is at most two characters long.
    if (node.kind === 'anchor' && at >= this.text.length - 2) {
      const holdsIn = (text: string): boolean => ((leaf.lastIndex = at), leaf.test(text));
      const isLost = holdsIn(this.text) && !holdsIn(`${this.text}x`);
      this.hitsEnd ||= isLost;
      // Java does not count `\z`, the only anchor that a further line's end would undo too.
      this.needsEnd ||= isLost && (at < this.text.length || holdsIn(`${this.text}\n`));
    }
    if (at >= this.limit && node.kind === 'set') return -1;
    // JavaScript would step back to the start of the pair.
    const isInPair = this.isInPair(at);
    if (isInPair && node.kind === 'anchor') return node.holdsInPair ? at : -1;
    leaf.lastIndex = isInPair ? 0 : at;
    if (!leaf.test(isInPair ? this.text[at] : this.text)) return -1;
    return isInPair ? at + 1 : leaf.lastIndex;
  }

  private sequence(parts: RegexNode[], index: number, at: number, rest: RegexRest): boolean {
    if (index === parts.length) return rest(at);
    const isLast = index === parts.length - 1;
    return this.match(parts[index], at, isLast ? rest : (end) => this.sequence(parts, index + 1, end, rest));
  }

  private capture(group: number, start: number, end: number, rest: RegexRest): boolean {
    const old = this.bounds.splice(2 * group, 2, start, end);
    if (rest(end)) return true;
    this.bounds.splice(2 * group, 2, ...old);
    return false;
  }

  /** The end of the first way to match, or -1. */
  private once(node: RegexNode, at: number): number {
    return this.match(node, at, (end) => ((this.stoppedAt = end), true)) ? this.stoppedAt : -1;
  }

  /** The shortest text is tried first. */
  private precedes({ body, extent, countsPoints }: RegexNode & { kind: 'behind' }, at: number): boolean {
    const first = countsPoints ? 0 : Math.max((at - extent.most) | 0, 0);
    for (let start = at, length = 0; start >= first && (!countsPoints || length <= extent.most); length++) {
      if (length >= extent.least && this.match(body, start, (end) => end === at)) return true;
      start -= countsPoints && this.isInPair(start - 1) ? 2 : 1;
    }
    return false;
  }

  /** A round that matches nothing counts, and is the last. */
  private openRounds(node: RegexRepeat, count: number, at: number, rest: RegexRest): boolean {
    const again = (): boolean =>
      count < node.most &&
      this.match(node.body, at, (end) =>
        end > at ? this.openRounds(node, count + 1, end, rest) : rest(end),
      );
    if (count < node.least) return again();
    return node.mode === '?' ? rest(at) || again() : again() || rest(at);
  }

  /** Each round is matched once and for all. Past the least count, one that matches nothing is dropped. */
  private closedRounds({ body, least, most, mode }: RegexRepeat, at: number, rest: RegexRest): boolean {
    const { bounds } = this;
    const group = body.kind === 'group' && mode !== '+' ? body.group : 0;
    const round = body.kind === 'group' && group > 0 ? body.body : body;
    const isRun = body.kind === 'set' && mode === '' && most === REGEX_UNBOUNDED;
    const isOptional = least === 0 && most === 1;
    const ends = [at];
    const old = bounds.slice(2 * group, 2 * group + 2);
    const hold = (count: number): void => {
      if (group > 0) bounds.splice(2 * group, 2, ...(count > 0 ? ends.slice(count - 1, count + 1) : old));
    };
    const extend = (): boolean => {
      const from = ends[ends.length - 1];
      const end = ends.length > most ? -1 : isRun ? this.leafEnd(body, from) : this.once(round, from);
      if (end < 0 || (end === from && ends.length > least && !isOptional)) return false;
      hold(ends.push(end) - 1);
      return true;
    };
    while (ends.length <= least && extend());
    if (ends.length > least && mode === '?') {
      do if (rest(ends[ends.length - 1])) return true;
      while (extend());
    } else if (ends.length > least) {
      while (extend());
      if (mode === '+') return rest(ends[ends.length - 1]);
      for (let count = ends.length - 1; count >= least; count--) {
        hold(count);
        if (!rest(ends[count])) continue;
        // This overwrites what a later round of an enclosing repetition has captured.
        if (count > least) hold(count);
        return true;
      }
    }
    hold(0);
    return false;
  }
}
