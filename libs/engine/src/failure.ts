import { exceptionClassOf } from '@jjlab/java/support';
import {
  InputError,
  type InputPlace,
  LimitError,
  overflowAt,
  ParseException,
  placeOfToken,
  TokenMgrError,
} from '@jjlab/runtime';
import { plainValue } from './plain-value';
import { resultOf, textOf } from './text-of';
import type { Failure } from '@jjlab/model';

/** What V8 and QuickJS throw when they run out of something, and what that means. */
const EXHAUSTIONS: [RegExp, string][] = [
  [/^(RangeError: [Ii]nvalid string length|InternalError: string too long)/, 'A string has grown too long'],
  [/^InternalError: out of memory/, 'The run needs more memory than it may have'],
];

const MOST_CAUSES = 10;

function exhaustionOf(thrown: unknown): string | undefined {
  if (!(thrown instanceof Error)) return undefined;
  return EXHAUSTIONS.find(([wording]) => wording.test(`${thrown.name}: ${thrown.message}`))?.[1];
}

export function isStackOverflow(thrown: unknown): boolean {
  return overflowAt(thrown) !== undefined;
}

function messageOf(thrown: unknown): string {
  if (!(thrown instanceof Error))
    return typeof thrown === 'string' ? thrown : String(JSON.stringify(plainValue(thrown)));
  // An exception of a Java grammar works its message out, and says its class if it has none.
  return textOf(('getMessage' in thrown ? resultOf(thrown, 'getMessage') : thrown.message) || thrown);
}

/** What was thrown, and then its causes. They may form a ring. */
function chainOf(thrown: unknown): unknown[] {
  const chain = new Set<unknown>();
  for (let it = thrown; it && !chain.has(it); it = (it as { jj_cause?: unknown }).jj_cause) chain.add(it);
  return [...chain];
}

/** The syntax or lexical error that an exception is, or that has caused it. */
export function inputErrorBehind(thrown: unknown): InputError | undefined {
  return chainOf(thrown).find(
    (it): it is InputError => it instanceof InputError && it.line > 0 && !(it instanceof LimitError),
  );
}

/** `here` is where the parser stood, for an error that has no place of its own. */
export function failureOf(
  thrown: unknown,
  here: InputPlace = { line: 1, column: 1, offset: 0, length: 0 },
  trace?: Pick<Failure, 'thrownAt' | 'stack'>,
): Failure {
  const exhaustion = overflowAt(thrown)?.reason ?? exhaustionOf(thrown);
  if (exhaustion) return { kind: 'limit', message: exhaustion, ...here };
  if (thrown instanceof InputError) {
    const { line, column, offset, length } = thrown;
    const message = thrown.reason || messageOf(thrown);
    const place = line > 0 ? { line, column, offset, length } : here;
    if (thrown instanceof LimitError) return { kind: 'limit', message, ...place };
    if (thrown instanceof TokenMgrError) return { kind: 'lexical', message, ...place };
    const { jj_plain: plain = thrown } = thrown as { jj_plain?: ParseException };
    const offender = thrown instanceof ParseException && (plain as ParseException).currentToken?.next;
    if (offender) return { kind: 'syntax', message, ...placeOfToken(offender), expected: thrown.expected };
  }
  const exception = exceptionClassOf(thrown);
  const causes = chainOf(thrown).slice(1).slice(-MOST_CAUSES).map(textOf);
  const origin = { ...(exception && { exception }), ...(causes.length > 0 && { causes }) };
  return { kind: 'action', message: messageOf(thrown), ...here, ...origin, ...trace };
}
