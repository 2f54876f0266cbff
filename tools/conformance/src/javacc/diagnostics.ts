/** JavaCC's wording, and jjlab's code for it. */
const CODES: [RegExp, string][] = [
  [/^Crash/, 'crash'],
  [/^org\.javacc.*Encountered " ("<" "< " {2})?"EOF"/, 'undefined-token'],
  [/^Error parsing|^org\.javacc\./, 'syntax'],
  [/Choice conflict/, 'choice-conflict'],
  [/Left recursion/, 'left-recursion'],
  [/Non-terminal .* has not been defined/, 'undefined-production'],
  [/Undefined lexical token name/, 'undefined-token'],
  [/Lexical state .* has not been defined/, 'undefined-state'],
  [/left hand side of more than one/, 'duplicate-production'],
  [
    /Multiply defined lexical token|Duplicate definition of string|same as that of a lexical state/,
    'duplicate-token',
  ],
  [/Multiple occurrence of/, 'duplicate-state'],
  [/Expansion within .* can be matched by empty/, 'empty-repetition'],
  [/Loop in regular expression/, 'recursive-token'],
  [/refers to a private|defined as a private|permitted (on|after) private/, 'private-token'],
  [/refers to a non-token|has been defined as a "/, 'non-token'],
  [/cannot be matched as|can never be matched/, 'unmatchable-token'],
  [/partially superseded/, 'partly-shadowed-token'],
  [/can be matched by the empty string \(/, 'empty-token'],
  [/free-standing regular expression/, 'ignored-rule'],
  [/EOF action\/state change|specification for <EOF>/, 'bad-eof-rule'],
  [/Empty character set|Right end of character range/, 'bad-character-list'],
  [/at a non-choice location/, 'misplaced-lookahead'],
  [/Only semantic lookahead specifications within/, 'nested-lookahead'],
  [/Action within lookahead/, 'ignored-action'],
  [/Consider giving this non-string token a label/, 'unnamed-token'],
  [/will therefore always be taken|will force this/, 'unreachable-alternative'],
  [/Bad option|Duplicate option/, 'bad-option'],
  [/Try block must contain/, 'syntax'],
];

/** These tell of JavaCC's own workings, and not of the grammar. */
const ADVICE =
  /Lookahead adequacy checking not being performed|Non-ASCII characters used in regular expression|setting of "DEBUG_PARSER"/;

export const JAVACC_CODES: ReadonlySet<string> = new Set(CODES.map(([, code]) => code));

/** A cycle can be reported at any of its members. */
const CYCLES = ['left-recursion', 'recursive-token'];

/** `choice-conflict 12:5`, `undefined-token 7`, or the code alone. */
export function diagnosticText(code: string, place?: { line: number; column: number }): string {
  if (!place || CYCLES.includes(code)) return code;
  return code === 'choice-conflict' ? `${code} ${place.line}:${place.column}` : `${code} ${place.line}`;
}

/** The lines of a .jjt are those of JJTree's output, so they are left out. A message without a code stays as it is. */
export function readDiagnostics(log: string, jjtree: boolean): { text: string; isError: boolean }[] {
  return (
    log
      .split(/^(?=Warning:|Error:|Error parsing|Crash:|org\.javacc\.\w+\.(?:ParseException|TokenMgrError):)/m)
      .slice(1)
      .filter((message) => !ADVICE.test(message))
      // A crash after an error comes of going on with a broken grammar.
      .filter((message) => !(message.startsWith('Crash') && /^Error/m.test(log)))
      .map((message) => {
        const code = CODES.find(([pattern]) => pattern.test(message))?.[1] ?? message.split('\n')[0];
        const [, line, column] = /line (\d+), column (\d+)/i.exec(message) ?? [];
        const place = line && !jjtree ? { line: Number(line), column: Number(column) } : undefined;
        return { text: diagnosticText(code, place), isError: !message.startsWith('Warning') };
      })
  );
}
