// Changes to the cases of a `.jjtest` file. Each gives the new text, and keeps the comments of the other cases.
import type { Settings } from '@jjlab/model';
import { quote } from './notation';
import { readTestFile } from './read-test-file';
import { HEADER, opensWith, sectionLines } from './test-file';
import type { Expectation, TestCase, TestFile } from './test-file';

export interface NewCase {
  name: string;
  input: string;
  settings: Settings;
  expectations: Expectation[];
}

type WrittenCase = Omit<NewCase, 'input'> & Pick<TestCase, 'input' | 'skip'>;

function textOf({ lineEnd }: TestFile, lines: string[]): string {
  return lines.slice(0, lines.findLastIndex((line) => line !== '') + 1).join(lineEnd) + lineEnd;
}

function isContent(line: string): boolean {
  return line.trim() !== '' && !line.startsWith('#');
}

/** The plain form where it reads back exactly and hides nothing, and else the quoted one. */
function inputLines(input: string, endsCase: boolean): string[] {
  const body = input.replace(/\n$/, '');
  const lines = body === '' ? [] : body.split('\n');
  const isPlain = lines.every(
    (line) => !/^(===|---)|\s$/.test(line) && !/[\p{C}\p{Zl}\p{Zp}]/u.test(line.replaceAll('\t', '')),
  );
  const hasDoubtfulEnd = lines.at(-1) === '' || (endsCase && lines.at(-1)?.startsWith('#'));
  if (!isPlain || hasDoubtfulEnd) return ['--- input quoted', ...input.split(/(?<=\n)/).map(quote)];
  return [body === input ? '--- input' : '--- input newline', ...lines];
}

function attributeLines({
  settings: { start, ...others },
  skip,
}: Pick<TestCase, 'settings' | 'skip'>): string[] {
  // The reader takes U+2028 and U+2029 for the end of an attribute.
  const json = JSON.stringify(others).replace(/[\u2028\u2029]/g, (char) => quote(char).slice(1, -1));
  return [
    ...(start === undefined ? [] : [`start: ${start}`]),
    ...(json === '{}' ? [] : [`settings: ${json}`]),
    ...(skip === undefined ? [] : [`skip: ${skip}`.trimEnd()]),
  ];
}

/** The file in two parts. Attributes of the whole file move into its cases, so that they reach no added case. */
function split({ lines, cases }: TestFile): { preamble: string[]; blocks: string[][] } {
  const starts = [...cases.map(({ line }) => line - 1), lines.length];
  const preamble = lines.slice(0, starts[0]);
  const blocks = cases.map((_test, index) => lines.slice(starts[index], starts[index + 1]));
  const header = preamble.findIndex(isContent);
  if (preamble.findLastIndex(isContent) === header) return { preamble, blocks };
  return {
    preamble: preamble.filter((line, index) => index === header || !isContent(line)),
    blocks: blocks.map(([title, ...rest], index) => {
      const firstSection = rest.findIndex((line) => opensWith('---', line));
      const kept = rest.filter((line, at) => at >= firstSection || !isContent(line));
      return [title, ...attributeLines(cases[index]), ...kept];
    }),
  };
}

function append(file: TestFile, added: string[][]): string {
  const { preamble, blocks } = split(file);
  const parts = [[...preamble, ...blocks.flat()], ...added].map((lines) => textOf(file, lines));
  return parts.join(file.lineEnd);
}

/** The wanted name on one line, with a number if it is taken. */
export function freeCaseName(taken: readonly { name: string }[], wanted: string): string {
  return freeName(new Set(taken.map(({ name }) => name)), wanted);
}

function freeName(names: ReadonlySet<string>, wanted: string): string {
  const base = wanted.replace(/\s+/g, ' ').trim() || 'case';
  let name = base;
  for (let number = 2; names.has(name); number++) name = `${base} (${number})`;
  return name;
}

function caseLines(name: string, test: WrittenCase): string[] {
  return [
    `=== ${name}`,
    ...attributeLines(test),
    ...(test.input === undefined ? [] : inputLines(test.input, test.expectations.length === 0)),
    ...test.expectations.flatMap(sectionLines),
  ];
}

export function addCase(file: TestFile, test: NewCase): string {
  return append(file, [caseLines(freeCaseName(file.cases, test.name), test)]);
}

/** A whole file of these cases. */
export function writeCases(cases: WrittenCase[]): string {
  const names = new Set<string>();
  const blocks = cases.map((test) => {
    const name = freeName(names, test.name);
    names.add(name);
    return caseLines(name, test).join('\n');
  });
  return `${[HEADER, ...blocks].join('\n\n')}\n`;
}

/** Equal for two cases that test the same thing. */
export function essenceOf({ settings, skip, input, expectations }: TestCase): string {
  return JSON.stringify([settings, skip, input, expectations.map(sectionLines)]);
}

/** Adds the cases of another file, but none that is there already. Throws `TestFileError` for a fault in `text`. */
export function importCases(file: TestFile, text: string): string {
  const other = readTestFile(text, 'jjtest');
  if (file.cases.length === 0 && textOf(file, file.lines).trim() === HEADER) return text;
  const { preamble, blocks } = split(other);
  // Before the name, a comment could become part of the input of the case above.
  blocks[0]?.splice(1, 0, ...preamble.filter((line) => line.startsWith('#')));
  const known = new Map(file.cases.map((test) => [test.name, essenceOf(test)]));
  const taken = file.cases.map(({ name }) => ({ name }));
  const added = other.cases.flatMap((test, index) => {
    if (known.get(test.name) === essenceOf(test)) return [];
    const name = freeCaseName(taken, test.name);
    taken.push({ name });
    return [[`=== ${name}`, ...blocks[index].slice(1)]];
  });
  return append(file, added);
}

export function renameCase(file: TestFile, test: TestCase, name: string): string {
  const others = file.cases.filter((it) => it !== test);
  return textOf(file, file.lines.with(test.line - 1, `=== ${freeCaseName(others, name)}`));
}

/** The comments above a case go with it. */
export function removeCase(file: TestFile, test: TestCase): string {
  const { lines, cases } = file;
  const index = cases.indexOf(test);
  const previous = index > 0 ? cases[index - 1] : undefined;
  const after = lines.slice(test.lastLine);
  if (!previous)
    return textOf(file, [...lines.slice(0, test.line - 1), ...after.slice(after[0] === '' ? 1 : 0)]);

  const endsWithInput = previous.expectations.every(
    (it) => (it.bodyLines.at(-1) ?? it.line) < previous.lastLine,
  );
  // A comment that follows an input would become part of it.
  const next = after.findIndex(isContent);
  const rest = !endsWithInput ? after : next < 0 ? [] : ['', ...after.slice(next)];
  return textOf(file, [...lines.slice(0, previous.lastLine), ...rest]);
}
