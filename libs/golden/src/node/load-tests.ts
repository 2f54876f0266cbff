import { readFileSync, statSync } from 'node:fs';
import { decodeText } from '@jjlab/charstream/decode';
import type { Settings } from '@jjlab/model';
import { mergeSettings } from '@jjlab/project';
import { displayName, FileError, inputDecoding, readText, STDIN } from '@jjlab/project/node';
import type { GrammarFile, Warn } from '@jjlab/project/node';
import { readTestFile } from '../read-test-file';
import { TestFileError } from '../test-file';
import type { TestCase, TestFile } from '../test-file';
import { findTestFolder, GOLDEN, listTests } from './find-suites';

export interface LoadedCase {
  test: TestCase;
  /** The grammar's, with the case's own laid over them. */
  settings: Settings;
  /** A case that pins only diagnostics has none, and the input file of a skipped one is not read. */
  input?: string;
}

export interface LoadedFile {
  grammar: GrammarFile;
  /** The `.jjtest` file, or the input file. */
  file: string;
  /** The file of the expectations, which an input need not have yet. */
  path: string;
  /** Of `path` when it was read. */
  stamp?: string;
  isEncodingGuessed: boolean;
  testFile: TestFile;
  cases: LoadedCase[];
}

/** A file or path that yields no case where it should. */
export interface Fault {
  file: string;
  line?: number;
  message: string;
}

const COMMENT_ADVICE =
  'This line is read as input, though it begins with #. If it is a comment, put it below the next "===" line.';

/** Throws again what is not the fault of a user's file. */
export function faultOf(file: string, error: unknown): Fault {
  if (error instanceof FileError)
    return { file: error.file, line: error.place?.line, message: error.message };
  if (error instanceof TestFileError) return { file, line: error.line, message: error.message };
  throw error;
}

/** Differs after a file has been written. A missing file has none. */
export function stampOf(path: string): string | undefined {
  try {
    const { mtimeMs, size } = statSync(path);
    return `${mtimeMs} ${size}`;
  } catch {
    return undefined;
  }
}

export async function loadTestFiles(
  grammar: GrammarFile,
  files: string[],
  warn: Warn,
): Promise<(LoadedFile | Fault)[]> {
  const loaded: (LoadedFile | Fault)[] = [];
  for (const file of files) {
    const path = file.endsWith('.jjtest') ? file : file + GOLDEN;
    loaded.push(
      await loadTestFile(grammar, file, path, warn).catch((error: unknown) => faultOf(path, error)),
    );
  }
  return loaded;
}

/** For thousands of small files, the asynchronous calls of `readText` would cost more than running their cases. */
const readQuickly: typeof readText = async (path, options) => {
  if (options.isRaw) return readText(path, options);
  try {
    const decoded = decodeText(readFileSync(path), options.encoding);
    if (!decoded.guess) return decoded;
  } catch {
    // readText knows more encodings, and says what is wrong.
  }
  return readText(path, options);
};

async function loadTestFile(
  grammar: GrammarFile,
  file: string,
  path: string,
  warn: Warn,
): Promise<LoadedFile | Fault> {
  if (file.endsWith(GOLDEN))
    return { file, line: 1, message: 'Its input is gone. Restore the input or delete this file.' };
  const stamp = stampOf(path);
  // An update writes UTF-8, so the grammar's encoding is only for a file that is not.
  const fallbackEncoding = (): string | undefined => grammar.source.settings.encoding;
  const stored = stamp ? await readQuickly(path, { fallbackEncoding, warn }) : undefined;
  const testFile = readTestFile(stored?.text ?? '', path === file ? 'jjtest' : 'golden');
  if (testFile.cases.length === 0)
    return { file, line: 1, message: 'It has no cases. Begin one with "=== its name".' };
  for (const { endsLikeComment, expectations, lastLine } of testFile.cases) {
    if (endsLikeComment && expectations.every(({ body }) => body.length === 0))
      warn(`${path}:${lastLine}`, COMMENT_ADVICE);
  }
  const cases = testFile.cases.map((test): LoadedCase => ({
    test,
    settings: mergeSettings(grammar.source.settings, test.settings),
    input: test.input,
  }));
  const [only] = cases;
  if (path !== file && only.test.skip === undefined)
    only.input = (await readQuickly(file, { ...inputDecoding(only.settings), warn })).text;
  return { grammar, file, path, stamp, isEncodingGuessed: Boolean(stored?.guess), testFile, cases };
}

/** The test files of a grammar. One that cannot be read is left out with a warning. */
export async function loadTestsOf(grammar: GrammarFile, warn: Warn): Promise<LoadedFile[]> {
  if (grammar.name === displayName(STDIN)) return [];
  let loaded: (LoadedFile | Fault)[];
  try {
    const folder = findTestFolder(grammar.given, grammar.source.settings);
    loaded = folder === undefined ? [] : await loadTestFiles(grammar, await listTests(folder), warn);
  } catch (error) {
    loaded = [faultOf(grammar.name, error)];
  }
  return loaded.filter((it): it is LoadedFile => {
    if ('message' in it)
      warn(it.line ? `${it.file}:${it.line}` : it.file, `Tests were left out. ${it.message}`);
    return 'cases' in it;
  });
}

/** Each case of a grammar that has an input and is not skipped. `file` holds the input. */
export async function loadCases(
  grammar: GrammarFile,
  warn: Warn,
): Promise<{ file: string; name?: string; input: string; settings: Settings }[]> {
  return (await loadTestsOf(grammar, warn)).flatMap(({ file, cases }) =>
    cases.flatMap(({ test, input, settings }) =>
      test.skip === undefined && input !== undefined
        ? { file, name: test.name || undefined, input, settings }
        : [],
    ),
  );
}
