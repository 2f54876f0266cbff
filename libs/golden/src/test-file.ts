// Version 1 of the format of `.jjtest` and `.golden` files, as docs/test-files.md describes it.
// These files live in other people's repositories: a later version may add to it, but must read all of it.
import type { Settings } from '@jjlab/model';

export const HEADER = 'jjtest 1';

/** What a case can pin, and the flags that each section takes. */
export const EXPECTATIONS = {
  accepts: [],
  rejects: [],
  tree: ['positions'],
  ast: ['positions'],
  tokens: ['positions'],
  output: [],
  value: [],
  unread: [],
  error: ['expected'],
  diagnostics: ['positions'],
} as const satisfies Record<string, readonly string[]>;

export type Aspect = keyof typeof EXPECTATIONS;

/** A section: `--- tree positions` and the lines under it, without blank lines and comments. */
export interface Expectation {
  aspect: Aspect;
  flags: string[];
  body: string[];
}

/** Line numbers start at 1. */
export interface StoredExpectation extends Expectation {
  line: number;
  bodyLines: number[];
}

export interface TestCase {
  /** Empty in a `.golden` file, which is one case. */
  name: string;
  line: number;
  /** Its last line that is not blank or a comment. New sections go after it. */
  lastLine: number;
  /** Laid over the grammar's settings. */
  settings: Settings;
  /** The reason, which can be empty. */
  skip?: string;
  /** A `.golden` file has none, nor need a case that pins only diagnostics. */
  input?: string;
  /** Its last line begins with `#`, and is read as input. */
  endsLikeComment?: true;
  expectations: StoredExpectation[];
}

export interface TestFile {
  lines: string[];
  lineEnd: string;
  cases: TestCase[];
}

export class TestFileError extends Error {
  override name = 'TestFileError';

  constructor(
    readonly line: number,
    message: string,
  ) {
    super(message);
  }
}

/** The file's text with new expectations for some cases. Every other line stays as it is, comments included. */
export function rewriteTestFile(file: TestFile, updates: ReadonlyMap<TestCase, Expectation[]>): string {
  const slots = file.lines.map((line) => [line]);
  for (const [test, expectations] of updates) {
    for (const stored of test.expectations) {
      const next = expectations.find(({ aspect }) => aspect === stored.aspect);
      if (next && haveSameBody(stored, next)) continue;
      for (const line of stored.bodyLines) slots[line - 1] = [];
      slots[stored.line - 1] = next ? sectionLines(next) : [];
    }
    const added = expectations.filter(({ aspect }) => !test.expectations.some((it) => it.aspect === aspect));
    slots[test.lastLine - 1] = slots[test.lastLine - 1].concat(added.flatMap(sectionLines));
  }
  rescueComments(file.lines, slots);
  return slots.flat().join(file.lineEnd) + file.lineEnd;
}

/** `===` begins a case and `---` a section, if white space or the line's end follows. */
export function opensWith(delimiter: '===' | '---', line: string): boolean {
  return line.startsWith(delimiter) && line.charAt(delimiter.length).trim() === '';
}

/** A comment that a dropped section leaves right after a plain input would join it, so it moves to the top of its case. */
function rescueComments(lines: readonly string[], slots: string[][]): void {
  const isInInput = (wasBefore: boolean, line: string): boolean =>
    opensWith('---', line) || opensWith('===', line) ? /^---\s+input\b(?!.*quoted)/.test(line) : wasBefore;
  let [title, was, is] = [0, false, false];
  lines.forEach((line, index) => {
    if (opensWith('===', line)) title = index;
    was = isInInput(was, line);
    if (is && !was && line.startsWith('#')) slots[title].push(...slots[index].splice(0, 1));
    is = slots[index].reduce(isInInput, is);
  });
}

export function haveSameBody(a: Expectation, b: Expectation): boolean {
  return a.body.length === b.body.length && a.body.every((line, i) => line === b.body[i]);
}

export function sectionLines({ aspect, flags, body }: Expectation): string[] {
  return [['---', aspect, ...flags].join(' '), ...body];
}
