import type { Settings } from '@jjlab/model';
import { mergeSettings, parseSettings, SettingsError } from '@jjlab/project';
import { EXPECTATIONS, HEADER, opensWith, TestFileError } from './test-file';
import type { Aspect, StoredExpectation, TestCase, TestFile } from './test-file';

interface Line {
  number: number;
  text: string;
}

/** A delimiter line and the lines up to the next one of its kind. */
interface Block {
  title: string;
  line: number;
  lines: Line[];
}

type Attributes = Pick<TestCase, 'settings' | 'skip'>;

const INPUT_FLAGS = ['quoted', 'newline'];
const QUOTE_ADVICE = 'If this line is part of an input, use "--- input quoted".';

/** Reads a `.jjtest` file, or a `.golden` one, which is a single case without name or input. Throws `TestFileError`. */
export function readTestFile(text: string, form: 'jjtest' | 'golden'): TestFile {
  const texts = (text.trim() === '' ? HEADER : text).replace(/(\r\n|\r|\n)$/, '').split(/\r\n|\r|\n/);
  const lines = texts.map((text, index) => ({ number: index + 1, text }));
  const header = readHeader(lines);
  const { before, blocks } = splitAt('===', lines.slice(header));
  const cases = form === 'golden' ? [readGolden(header, before, blocks)] : readInlineCases(before, blocks);
  return { lines: texts, lineEnd: /^[^\n]*\r\n/.test(text) ? '\r\n' : '\n', cases };
}

/** Returns the number of the header's line. */
function readHeader(lines: Line[]): number {
  const { number, text } = lines.find(isContent) ?? lines[0];
  const version = /^jjtest\s+(\d+)$/.exec(text.trim())?.[1];
  if (version === '1') return number;
  throw new TestFileError(
    number,
    version
      ? `This file has format version ${version}, and needs a newer jjlab.`
      : `The file must begin with the line "${HEADER}".`,
  );
}

function readGolden(header: number, lines: Line[], [stray]: Block[]): TestCase {
  if (stray)
    throw new TestFileError(stray.line, 'A .golden file is one case. Named cases go in a .jjtest file.');
  const test = readCase({ title: '', line: header, lines }, { settings: {} });
  if (test.input !== undefined) {
    throw new TestFileError(header, 'A .golden file has no "--- input": its input is the file beside it.');
  }
  return test;
}

function readInlineCases(preamble: Line[], blocks: Block[]): TestCase[] {
  const {
    before,
    blocks: [stray],
  } = splitAt('---', preamble);
  if (stray)
    throw new TestFileError(stray.line, 'A section belongs to a case. Begin one with "=== its name".');
  const defaults = readAttributes(before, { settings: {} });
  const firstLines = new Map<string, number>();
  return blocks.map((block) => {
    const { title, line } = block;
    if (title === '') throw new TestFileError(line, `A case needs a name after "===". ${QUOTE_ADVICE}`);
    if (firstLines.has(title)) {
      throw new TestFileError(line, `The name "${title}" is already used on line ${firstLines.get(title)}.`);
    }
    firstLines.set(title, line);
    const test = readCase(block, defaults);
    const needsInput =
      test.expectations.length === 0 || test.expectations.some((it) => it.aspect !== 'diagnostics');
    if (needsInput && test.input === undefined)
      throw new TestFileError(line, `"${title}" has no "--- input".`);
    return test;
  });
}

function readCase({ title, line, lines }: Block, defaults: Attributes): TestCase {
  const { before, blocks } = splitAt('---', lines);
  const test: TestCase = {
    name: title,
    line,
    lastLine: before.findLast(isContent)?.number ?? line,
    ...readAttributes(before, defaults),
    expectations: [],
  };
  const seen = new Set<string>();
  for (const block of blocks) {
    const [name, ...flags] = block.title.split(/\s+/);
    checkSection(block.line, name, flags, seen);
    // In a plain input, a line that begins with # is text like any other.
    const isPlainInput = name === 'input' && !flags.includes('quoted');
    const content = isPlainInput
      ? plainInput(block.lines, blocks.length === 1)
      : block.lines.filter(isContent);
    test.lastLine = content.at(-1)?.number ?? block.line;
    if (block === blocks.at(-1) && content.at(-1)?.text.startsWith('#')) test.endsLikeComment = true;
    if (name === 'input') {
      const text = isPlainInput ? content.map((it) => it.text).join('\n') : content.map(unquote).join('');
      test.input = flags.includes('newline') ? `${text}\n` : text;
    } else {
      test.expectations.push(readExpectation(name as Aspect, flags, block.line, content));
    }
  }
  return test;
}

/**
 * Without the blank lines at its end. In a case with no other section, comments after a blank line are left out too.
 * Such a case has never passed, so no recorded input changes by that.
 */
function plainInput(lines: Line[], isOnlySection: boolean): Line[] {
  const isBlank = ({ text }: Line): boolean => text.trim() === '';
  const lastContent = lines.findLastIndex(isContent);
  const gap = isOnlySection ? lines.findIndex((line, index) => index > lastContent && isBlank(line)) : -1;
  return lines.slice(0, gap >= 0 ? gap : lines.findLastIndex((line) => !isBlank(line)) + 1);
}

function checkSection(line: number, name: string, flags: string[], seen: Set<string>): void {
  if (name !== 'input' && !Object.hasOwn(EXPECTATIONS, name)) {
    const known = ['input', ...Object.keys(EXPECTATIONS)].join(', ');
    throw new TestFileError(line, `"${name}" is not a section. The sections are ${known}. ${QUOTE_ADVICE}`);
  }
  const allowed: readonly string[] = name === 'input' ? INPUT_FLAGS : EXPECTATIONS[name as Aspect];
  const stray = flags.find((flag) => !allowed.includes(flag));
  if (stray !== undefined) {
    throw new TestFileError(
      line,
      `"${stray}" is not a flag of "${name}", which takes ${allowed.join(' and ') || 'none'}.`,
    );
  }
  if (seen.has(name)) throw new TestFileError(line, `This case already has a section "${name}".`);
  seen.add(name);
  if (seen.has('accepts') && (seen.has('rejects') || seen.has('error'))) {
    throw new TestFileError(line, 'This case expects its input to be both accepted and rejected.');
  }
}

function readExpectation(aspect: Aspect, flags: string[], line: number, content: Line[]): StoredExpectation {
  if ((aspect === 'accepts' || aspect === 'rejects') && content.length > 0) {
    throw new TestFileError(content[0].number, `Nothing goes under "--- ${aspect}". Begin a comment with #.`);
  }
  const body = content.map(({ text }) => text.trimEnd());
  return { aspect, flags, body, line, bodyLines: content.map(({ number }) => number) };
}

function readAttributes(lines: Line[], defaults: Attributes): Attributes {
  let { settings, skip } = defaults;
  for (const { number, text } of lines.filter(isContent)) {
    const [, name, value = ''] = /^(\w+)\s*(?::\s*(\S.*)?)?$/.exec(text.trim()) ?? [];
    if (name === 'skip') skip = value;
    else if (name === 'start' && value) settings = mergeSettings(settings, { start: value });
    else if (name === 'settings' && value) settings = mergeSettings(settings, readSettings(value, number));
    else {
      throw new TestFileError(
        number,
        'Expected "start: Name", "settings: {…}", "skip: reason" or a section such as "--- input".',
      );
    }
  }
  return { settings, skip };
}

function readSettings(json: string, line: number): Settings {
  try {
    return parseSettings(json);
  } catch (error) {
    throw error instanceof SettingsError ? new TestFileError(line, error.message) : error;
  }
}

function unquote({ number, text }: Line): string {
  try {
    const value: unknown = JSON.parse(text);
    if (typeof value === 'string') return value;
  } catch {
    // Reported below, like any other value that is not a string.
  }
  throw new TestFileError(number, 'Each line of a quoted input must be a JSON string, such as "a\\r\\n".');
}

function splitAt(delimiter: '===' | '---', lines: Line[]): { before: Line[]; blocks: Block[] } {
  const starts: number[] = [];
  lines.forEach(({ text }, index) => {
    if (opensWith(delimiter, text)) starts.push(index);
  });
  const blocks = starts.map((start, index) => ({
    title: lines[start].text.slice(delimiter.length).trim(),
    line: lines[start].number,
    lines: lines.slice(start + 1, starts[index + 1]),
  }));
  return { before: lines.slice(0, starts[0]), blocks };
}

function isContent({ text }: Line): boolean {
  return text.trim() !== '' && !text.startsWith('#');
}
