import { expect, test } from 'vitest';
import { examineGrammar } from '../src';
import { grammarOf } from './subjects';

const SCANS = 'void S() : {} { (LOOKAHEAD(2) T() "c" | "a") <EOF> }';
const ASKS = 'LOOKAHEAD({ on }) "a" | "b"';

async function isReported(grammar) {
  const diagnostics = await examineGrammar({ grammar });
  expect(diagnostics.filter(({ severity }) => severity === 'error')).toEqual([]);
  return diagnostics.some(({ code }) => code === 'scanned-variable');
}

// javac refuses JavaCC's parser for exactly those marked true.
test.each([
  [true, 'a variable', `${SCANS} void T() : { boolean on = true; } { ${ASKS} }`],
  [true, 'the second of a list', `${SCANS} void T() : { boolean off = 1 > 2, on = true; } { ${ASKS} }`],
  [true, "an action's variable", `${SCANS} void T() : {} { { boolean on = true; } (${ASKS}) }`],
  [
    true,
    'a parameter, in a scan that nobody wrote',
    `void S() : {} { (T(true))* <EOF> } void T(boolean on) : {} { ${ASKS} }`,
  ],
  [false, 'no scan', `void S() : {} { T(true) <EOF> } void T(boolean on) : {} { ${ASKS} }`],
  [false, 'past the limit', `${SCANS} void T() : { boolean on = true; } { "a" "a" (${ASKS}) }`],
  [false, 'on an option', `${SCANS} void T() : { boolean on = true; } { "a" [LOOKAHEAD({ on }) "b"] }`],
  [
    false,
    "the scan's own",
    'void S() : { boolean on = true; } { (LOOKAHEAD(2, { on }) "a" "b" | "a") <EOF> }',
  ],
  [false, 'a member', `${SCANS} void T() : { int kind = 0; } { LOOKAHEAD({ token.kind > 0 }) "a" | "b" }`],
  [false, 'a field too', `${SCANS} void T() : { boolean on = true; } { ${ASKS} }`, 'static boolean on;'],
])('Java, %s: %s', async (expected, _, rules, members = '') => {
  expect(await isReported(grammarOf(rules, { members }))).toBe(expected);
});

test.each([
  [true, `void T(on: boolean = true) : {} { ${ASKS} }`],
  [true, `void T() : { const on = true; } { ${ASKS} }`],
  [false, 'void T(on = true) : {} { LOOKAHEAD({ this.on }) "a" | "b" }'],
])('TypeScript, %s: %s', async (expected, rule) => {
  const options = 'OUTPUT_LANGUAGE = "typescript";';
  expect(await isReported(grammarOf(`${SCANS} ${rule}`, { options, members: 'on = true;' }))).toBe(expected);
});
