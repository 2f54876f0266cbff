import { isDeepStrictEqual } from 'node:util';
import { type Diagnostic, type Failure, hasErrors, type ParseResult, type TokensResult } from '@jjlab/model';
import { tokenLines, treeText } from '../cases';
import { diagnosticText, JAVACC_CODES, readDiagnostics } from '../javacc/diagnostics';
import type { Answer, JavaError, JavaRun, Job } from '../javacc/protocol';
import { kindOfError, stepsText } from '../javacc/runs';
import type { Run } from './jjlab';

export interface Mismatch {
  /** What differs. Shrinking keeps it. */
  aspect: string;
  input?: string;
  /** The diagnostic that only one side gives. */
  diagnostic?: string;
  /** Its message, if it is jjlab's. */
  message?: string;
  javacc: unknown;
  jjlab: unknown;
}

type Pair = [aspect: string, javacc: unknown, jjlab: unknown];

const AFTER_REINIT = ' after ReInit';

/** Whether a new parser gets the input right, and one that is used again does not. */
export function isAfterReInit({ aspect }: Mismatch): boolean {
  return aspect.endsWith(AFTER_REINIT);
}

function differing(pairs: Pair[], input?: string): Mismatch[] {
  return pairs.flatMap(([aspect, javacc, jjlab]) =>
    isDeepStrictEqual(javacc, jjlab) ? [] : [{ aspect, input, javacc, jjlab }],
  );
}

/** The first difference for each input. */
export function compareRuns(
  { inputs }: Job,
  { javacErrors, runs: javaRuns = [] }: Answer,
  runs: Run[],
): Mismatch[] {
  if (javacErrors)
    return [{ aspect: `javac:${javacErrors[0].split(/[:\n]/)[1]}`, javacc: javacErrors, jjlab: 'runs' }];
  return runs.flatMap(({ tokens, parse, reused, launched }, index) => {
    const [javaTokens, javaParse, javaReused] = javaRuns[index];
    const input = inputs[index];
    const pairs = [
      ...(tokens ? tokenPairs(javaTokens, tokens, input) : []),
      ...(parse ? parsePairs(javaParse, parse, input) : []),
      ...(reused && javaReused ? parsePairs(javaReused, reused, input) : []).map(
        ([aspect, ...sides]): Pair => [aspect + AFTER_REINIT, ...sides],
      ),
      ...(launched && javaParse.error && kindOfError(javaParse.error) !== 'action'
        ? [['message in a program', javaParse.error.message, launched.value] satisfies Pair]
        : []),
    ];
    return differing(pairs, input).slice(0, 1);
  });
}

export function compareDiagnostics(
  { fileName }: Job,
  { accepted, log }: Answer,
  diagnostics: Diagnostic[],
): Mismatch[] {
  const jjtree = fileName.endsWith('.jjt');
  const theirs = readDiagnostics(log, jjtree);
  const shared = diagnostics.filter(({ code }) => JAVACC_CODES.has(code));
  const ours = shared.map((it) => diagnosticText(it.code, jjtree ? undefined : it));
  if (accepted === hasErrors(diagnostics)) {
    const errors = diagnostics.filter(({ severity }) => severity === 'error');
    const cause = accepted ? errors[0].code : theirs.find(({ isError }) => isError)?.text.split(' ')[0];
    return [
      { aspect: `only ${accepted ? 'JavaCC' : 'jjlab'} accepts: ${cause}`, javacc: log, jjlab: errors },
    ];
  }
  // JavaCC stops after the first phase that finds an error and jjlab goes on, so there its errors are a lower bound.
  const wanted = theirs.filter(({ isError }) => accepted || isError).map(({ text }) => text);
  // JavaCC gives one warning for a chain of empty tokens, and names the others in it.
  const chains = log.match(/along with the regular expressions at .*/g)?.join() ?? '';
  const alsoNamed = [...chains.matchAll(/line (\d+)/g)].map(([, line]) => `empty-token ${line}`);
  const report = (word: string, texts: string[]): Mismatch[] =>
    texts.map((text) => ({
      aspect: `${word} ${text.replace(/ [\d:]+$|\d/g, '')}`,
      diagnostic: text,
      message: shared[ours.indexOf(text)]?.message,
      javacc: log,
      jjlab: ours,
    }));
  return [
    ...report(
      'missing',
      wanted.filter((it) => !ours.includes(it)),
    ),
    ...report('extra', accepted ? ours.filter((it) => !wanted.includes(it) && !alsoNamed.includes(it)) : []),
  ];
}

function tokenPairs(java: JavaRun, { tokens, error, assumptions }: TokensResult, input: string): Pair[] {
  return [
    ['tokens', tokenLines(java.tokens ?? []), tokenLines(tokens)],
    ...errorPairs(java.error, error, input),
    ['assumptions', [], assumptions],
  ];
}

function parsePairs(
  java: JavaRun,
  { tree, ast, value, output, error, assumptions }: ParseResult,
  input: string,
): Pair[] {
  return [
    ['tree', stepsText(java.steps ?? []), tree ? treeText(tree) : ''],
    // Java writes half a surrogate pair as a question mark.
    ['output', java.output, output.replace(/\p{Surrogate}/gu, '?')],
    ...errorPairs(java.error, error, input),
    // Once JJTree has tried to take a node from an empty stack, its counts and its list disagree.
    ...(java.error?.type.includes('OutOfBounds')
      ? []
      : [['ast', java.ast, ast?.map(treeText).join(' ')] satisfies Pair]),
    ['value', java.value, JSON.stringify(value)],
    ['assumptions', [], assumptions],
  ];
}

function errorPairs(java: JavaError | undefined, error: Failure | undefined, input: string): Pair[] {
  const kind = java && kindOfError(java);
  if (!java || !error || kind !== error.kind) return [['error', java && { kind, ...java }, error]];
  // Only a message that the grammar itself wrote is compared, not the JDK's or JavaCC's wording.
  if (kind === 'action')
    return java.message?.startsWith('thrown') ? [['error message', java.message, error.message]] : [];
  const place = /line (\d+),? column (\d+)/
    .exec(java.message ?? '')
    ?.slice(1)
    .map(Number);
  if (kind === 'lexical')
    return java.message?.startsWith('Lexical error')
      ? [['lexical error position', place, whereMatchingEnded(error, input)]]
      : [];
  if (!java.found) return [['error position', place, [error.line, error.column]]];
  const ours = error.expected?.map((it) => it.kind) ?? [];
  const wanted = [
    ...new Set([
      ...(java.expected ?? []),
      ...(java.scanExpected ?? []).filter((it) => it !== java.found?.kind),
    ]),
  ].sort((a, b) => a - b);
  return [
    ['error position', [java.found.beginLine, java.found.beginColumn], [error.line, error.column]],
    // jjlab lists all the first tokens of a failed scan, even one behind a false condition, which Java never tried.
    ['expected tokens', wanted, java.scanExpected ? ours.filter((it) => wanted.includes(it)) : ours],
  ];
}

/**
 * jjlab marks the text that no token matches. JavaCC names the last character of that text, or the place after it if
 * the input ends there.
 */
function whereMatchingEnded({ offset, length }: Failure, input: string): number[] {
  const end = offset + length;
  const lines = input.slice(0, end).split(/(?<=\n|\r(?!\n))/);
  const last = lines[lines.length - 1];
  if (end < input.length) return [lines.length, last.length - (/\\u[\da-f]{4}$/.test(last) ? 5 : 0)];
  return /([\r\n]|\\u000[ad])$/.test(last)
    ? [lines.length + 1, 0]
    : [lines.length, last.length + 1 - (/\\u[\da-f]{4}$/.test(last) ? 5 : 0)];
}
