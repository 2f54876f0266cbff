/** Each is stable, and has a section of that name in docs/diagnostics.md. */
export const DIAGNOSTIC_CODES = [
  'assumption',
  'bad-character-list',
  'bad-eof-rule',
  'bad-option',
  'bad-setting',
  'choice-conflict',
  'dead-alternative',
  'duplicate-class',
  'duplicate-production',
  'duplicate-state',
  'duplicate-token',
  'empty-repetition',
  'empty-token',
  'hidden-conflict',
  'ignored-action',
  'ignored-lookahead',
  'ignored-rule',
  'internal-error',
  'left-recursion',
  'lexical-dead-end',
  'limit',
  'lookahead-cut-short',
  'lookahead-too-short',
  'misplaced-lookahead',
  'missing-eof',
  'needless-lookahead',
  'nested-lookahead',
  'newer-java',
  'non-token',
  'other-dialect',
  'parser-name',
  'partly-shadowed-token',
  'private-token',
  'public-part',
  'recursive-token',
  'scanned-variable',
  'string-identity',
  'syntax',
  'template',
  'token-too-large',
  'undefined-production',
  'undefined-state',
  'undefined-token',
  'unmatchable-token',
  'unnamed-token',
  'unreachable-alternative',
  'unreachable-state',
  'unsupported-code',
  'unsupported-java',
  'unused-ignore',
  'unused-production',
  'unused-token',
] as const;

export type DiagnosticCode = (typeof DIAGNOSTIC_CODES)[number];

/** The code's section of the manual. `manual` is the address of the folder that holds the manual's pages. */
export function helpUrl(code: DiagnosticCode, manual: URL | string): string {
  return new URL(`diagnostics.html#${code}`, manual).href;
}

export const SEVERITIES = ['error', 'warning', 'info'] as const;
export type Severity = (typeof SEVERITIES)[number];

export function hasErrors(problems: readonly { severity: Severity }[]): boolean {
  return problems.some((problem) => problem.severity === 'error');
}
