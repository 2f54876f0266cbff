// What each reader promises of any text: a result, or a refusal that names a place inside the text.
import { compileGrammar } from '@jjlab/engine';
import { generateParser } from '@jjlab/engine/generate';
import { addCase, readTestFile, removeCase, rewriteTestFile, TestFileError } from '@jjlab/golden';
import { examineGrammar } from '@jjlab/inputs';
import { type Diagnostic, type GrammarSource, textOf } from '@jjlab/model';
import { decodeLink, encodeLink, LinkError, parseSettings, SettingsError } from '@jjlab/project';
import { deflateRawSync } from 'node:zlib';
import { expect } from 'vitest';
import { type Seed, SEEDS } from './seeds';

export interface Reader {
  seeds: Seed[];
  /** How many texts a quick run tries. */
  runs: number;
  /** Throws if the promise is broken. */
  read: (text: string, name: string) => unknown;
}

/** A fault of our own code that was caught, and passed off as a diagnostic. */
const OWN_FAULT = /The translator failed here|Maximum call stack|Cannot read properties|\[object Object\]/;

const linesOf = (text: string) => text.split(/\r\n|\r|\n/);

/** A place may be just after a line's last character, where its line end or the end of the text is. */
function expectInside(lines: string[], line: number, column = 1) {
  const isInside = line >= 1 && line <= lines.length && column >= 1 && column <= lines[line - 1].length + 2;
  if (!isInside) expect.unreachable(`${line}:${column} is outside the text`);
}

function expectSound(diagnostics: Diagnostic[], source: GrammarSource) {
  for (const { message, related = [], fixes = [], ...range } of diagnostics) {
    if (OWN_FAULT.test(message)) expect.unreachable(message);
    for (const { file, line, column, endLine, endColumn } of [range, ...related]) {
      const lines = linesOf(textOf(source, file));
      expectInside(lines, line, column);
      expectInside(lines, endLine, endColumn);
      if ((endLine - line || endColumn - column) < 0)
        expect.unreachable(`"${message}" ends before it begins`);
    }
    for (const { offset, length } of fixes.flatMap(({ edits }) => edits))
      if (offset < 0 || length < 0 || offset + length > source.grammar.length)
        expect.unreachable(`the fix of "${message}" is outside the text`);
  }
}

async function compile(source: GrammarSource) {
  const { diagnostics, runner } = await compileGrammar(source);
  expectSound(diagnostics, source);
  expect(runner === undefined).toBe(diagnostics.some(({ severity }) => severity === 'error'));
  if (!runner) return;
  expect(await generateParser(source, { format: 'ts', allowAssumptions: true })).toMatchObject({ ok: true });
}

const readGrammar = (grammar: string, fileName: string) => compile({ grammar, fileName });

/** With the search for examples too, which is quick only for a small grammar. */
async function examine(grammar: string, fileName: string) {
  await readGrammar(grammar, fileName);
  expectSound(await examineGrammar({ grammar, fileName }), { grammar });
}

function readProgram(text: string, path: string) {
  const name = /(\w+)\.java$/.exec(path)![1];
  const grammar = `PARSER_BEGIN(P) class P {} PARSER_END(P) void S() : {} { { ${name}.main(null); } }`;
  return compile({ grammar, files: { [`${name}.java`]: text } });
}

/** What is read can also be written back and edited, with the other cases unchanged. */
function readTests(text: string, name: string) {
  const form = name.endsWith('.golden') ? 'golden' : 'jjtest';
  let file;
  try {
    file = readTestFile(text, form);
  } catch (error) {
    if (!(error instanceof TestFileError)) throw error;
    return expectInside(linesOf(text), error.line);
  }
  const gist = ({ name, input, settings, skip }) => ({ name, input, settings, skip });
  const reread = (written: string) => readTestFile(written, form).cases.map(gist);
  const cases = file.cases.map(gist);
  const tokens = [{ aspect: 'diagnostics', flags: [], body: ['warning x'] }];
  expect(reread(rewriteTestFile(file, new Map(file.cases.map((it) => [it, tokens]))))).toEqual(cases);
  if (form === 'golden' || cases.length === 0) return;
  expect(
    reread(addCase(file, { name: 'a', input: '', settings: {}, expectations: [] })).slice(0, -1),
  ).toEqual(cases);
  const middle = cases.length >> 1;
  expect(reread(removeCase(file, file.cases[middle]))).toEqual(cases.toSpliced(middle, 1));
}

const HOST = SEEDS.javaGrammars.find(({ name }) => name.includes('semantic-lookahead'))!.text;

function readSettings(text: string) {
  let settings;
  try {
    settings = parseSettings(text);
  } catch (error) {
    if (!(error instanceof SettingsError)) throw error;
    return expectInside(linesOf(text), error.line, error.column);
  }
  return compile({ grammar: HOST, settings });
}

function readLink(link: string) {
  let project;
  try {
    project = decodeLink(link);
  } catch (error) {
    if (error instanceof LinkError) return;
    throw error;
  }
  expect(decodeLink(encodeLink(project))).toEqual(project);
}

const PROJECTS = SEEDS.settings.map(({ name, text }) => ({
  name,
  project: {
    grammar: 'g',
    fileName: 'G.jj',
    settings: parseSettings(text),
    files: { 'A.java': 'a' },
    input: 'i',
    tests: 't',
  },
}));

export const READERS: Record<string, Reader> = {
  'a gallery grammar with Java': { runs: 25, seeds: SEEDS.javaGrammars, read: readGrammar },
  'a gallery grammar with TypeScript': { runs: 25, seeds: SEEDS.typeScriptGrammars, read: readGrammar },
  'the grammar of a conformance case': { runs: 60, seeds: SEEDS.cases, read: examine },
  'a Java source': { runs: 15, seeds: SEEDS.programs, read: readProgram },
  'a test file': { runs: 300, seeds: SEEDS.testFiles, read: readTests },
  'a settings file': { runs: 60, seeds: SEEDS.settings, read: readSettings },
  'a link': {
    runs: 60,
    seeds: PROJECTS.map(({ name, project }) => ({ name, text: `#${encodeLink(project)}` })),
    read: readLink,
  },
  'what a link holds': {
    runs: 200,
    seeds: PROJECTS.map(({ name, project }) => ({ name, text: JSON.stringify(project) })),
    read: (json) => readLink(`v1.${deflateRawSync(json).toString('base64url')}`),
  },
};
