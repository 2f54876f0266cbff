import { RegexFault } from './jdk-regex-scanner';
import { RegexTranslator } from './jdk-regex-translator';

export interface CompiledRegex {
  groupCount: number;
  groupNumbers: Map<string, number>;
  /** By Matcher's modes: anywhere, at the start, and the whole text. */
  byMode: RegExp[];
}

/** Returns the fault instead of throwing it, so that Pattern can raise a Java exception. */
export function compileRegex(pattern: string, flags: number): CompiledRegex | RegexFault {
  try {
    const translator = new RegexTranslator(pattern, flags);
    const source = translator.translate();
    const { groupCount, groupNumbers, needsCaseFlag } = translator;
    const common = `u${groupCount > 0 ? 'd' : ''}${needsCaseFlag ? 'i' : ''}`;
    const byMode = [
      new RegExp(source, `${common}g`),
      new RegExp(source, `${common}y`),
      new RegExp(`(?:${source})$`, `${common}y`),
    ];
    return { groupCount, groupNumbers, byMode };
  } catch (error) {
    if (error instanceof RegexFault) return error;
    throw error;
  }
}

/** The start and end of the match and then of each group, with -1 for a group that took no part. */
export function runRegex(regex: CompiledRegex, mode: number, text: string, from: number): number[] | null {
  const expression = regex.byMode[mode];
  expression.lastIndex = from;
  const match = expression.exec(text);
  if (!match) return null;
  // From the middle of a surrogate pair, JavaScript steps back to its start.
  if (match.index < from) return runRegex(regex, mode, text, from + 1);
  const bounds = [match.index, match.index + match[0].length];
  for (let group = 1; group <= regex.groupCount; group++) {
    bounds.push(...(match.indices?.groups?.[`g${group}`] ?? [-1, -1]));
  }
  return bounds;
}
