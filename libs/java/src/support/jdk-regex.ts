import { RegexMatcher } from './jdk-regex-matcher';
import { RegexParser } from './jdk-regex-parser';
import { RegexFault } from './jdk-regex-scanner';
import { regexExtent, type RegexNode, regexSource } from './jdk-regex-tree';

export interface CompiledRegex {
  tree: RegexNode;
  groupCount: number;
  groupNumbers: Map<string, number>;
  /** As they stand at the end of the pattern. */
  flags: number;
  isWide: boolean;
  /** By Matcher's modes: anywhere, at the start, and the whole text. Absent if JavaScript could answer differently. */
  byMode?: RegExp[];
}

/** Returns the fault instead of throwing it, so that Pattern can raise a Java exception. */
export function compileRegex(pattern: string, givenFlags: number): CompiledRegex | RegexFault {
  try {
    const parser = new RegexParser(pattern, givenFlags);
    const tree = parser.parse();
    const { groupCount, groupNumbers, flags, isWide } = parser;
    const source = regexSource(tree);
    const common = groupCount > 0 ? 'ud' : 'u';
    const byMode =
      source === undefined
        ? undefined
        : [
            new RegExp(source, `${common}g`),
            new RegExp(source, `${common}y`),
            new RegExp(`(?:${source})$`, `${common}y`),
          ];
    return { tree, groupCount, groupNumbers, flags, isWide, byMode };
  } catch (error) {
    if (error instanceof RegexFault) return error;
    throw error;
  }
}

/** Searches with our own matcher. `lastEnd` is where `\G` holds. */
export function traceRegex(
  regex: CompiledRegex,
  mode: number,
  text: string,
  from: number,
  lastEnd: number,
  limit = text.length,
): RegexMatcher {
  const matcher = new RegexMatcher(text, regex.groupCount, lastEnd);
  matcher.limit = limit;
  const lastStart = mode === 0 ? limit - regexExtent(regex.tree).least : from;
  for (let start = from; start <= lastStart; start += regex.isWide && matcher.isInPair(start + 1) ? 2 : 1) {
    const accept = (end: number): boolean =>
      (mode === 2 ? end === limit : end <= limit) && Boolean(matcher.bounds.splice(0, 2, start, end));
    if (matcher.match(regex.tree, start, accept)) break;
  }
  return matcher;
}

/**
 * The start and end of the match and then of each group, with -1 for a group that took no part. Unlike JavaScript, Java
 * can match in the middle of a surrogate pair.
 */
export function runRegex(
  regex: CompiledRegex,
  mode: number,
  text: string,
  from: number,
  lastEnd: number,
  hasPairs: boolean,
): number[] | null {
  const expression = hasPairs ? undefined : regex.byMode?.[mode];
  if (!expression) {
    const { bounds } = traceRegex(regex, mode, text, from, lastEnd);
    return bounds[0] < 0 ? null : bounds;
  }
  expression.lastIndex = from;
  const match = expression.exec(text);
  if (!match) return null;
  return (
    match.indices?.flatMap((bounds) => bounds ?? [-1, -1]) ?? [match.index, match.index + match[0].length]
  );
}
