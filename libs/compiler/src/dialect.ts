import {
  codeLexemes,
  type CodeLanguage,
  commentsBetween,
  nameSpanOf,
  note,
  type Problem,
  type ReadResult,
  type Span,
  withInterpolations,
} from '@jjlab/grammar';
import { isMark, type Leaf } from '@jjlab/grammar/tree';
import type { Dialect } from '@jjlab/model';
import { dialectOfOption, GENERATORS, isJJTreeOption, type OptionOverrides } from './options';

/** How the comments start with which JJTree marks what it has written into a `.jj`. */
const GENERATED_MARK = '/*@bgen(jjtree)';

/** What a file's name says on whether it is for JJTree, if anything. */
export function isJJTreeName(fileName = ''): boolean | undefined {
  return /\.jjt?$/i.test(fileName) ? /t$/i.test(fileName) : undefined;
}

/** The file's name decides, or else whether the grammar uses an annotation, an option or a variable of JJTree. */
export function isJJTree({ grammar, tree }: ReadResult, fileName: string | undefined): boolean {
  const { annotations, options, language } = grammar;
  const named = isJJTreeName(fileName);
  if (named !== undefined) return named;
  if (annotations.length > 0 || options.some(({ name }) => isJJTreeOption(name.text))) return true;
  const { leaves } = tree;
  const usesNodes = leaves.some((leaf, index) =>
    // Code that has lost its braces lies there word by word.
    leaf.role === 'word'
      ? isNodeVariable(leaf.text, isMark(leaves[index + 1], '.'))
      : leaf.role === 'code' && leaf.text.includes('jjt') && codeUsesNodes(leaf.text, language),
  );
  // JJTree's own output uses `jjtree` too, but declares it.
  return usesNodes && !leaves.some((leaf) => hasGeneratedMark(leaf, language));
}

function isNodeVariable(name: string, isBeforeDot: boolean): boolean {
  return name === 'jjtThis' || (name === 'jjtree' && isBeforeDot);
}

function codeUsesNodes(code: string, language: CodeLanguage): boolean {
  const lexemes = [...codeLexemes(code, 0, language)].flatMap(withInterpolations);
  return lexemes.some(({ text }, index) => isNodeVariable(text, lexemes[index + 1]?.text === '.'));
}

function hasGeneratedMark({ role, text }: Leaf, language: CodeLanguage): boolean {
  if ((role !== 'code' && role !== 'comment') || !text.includes(GENERATED_MARK)) return false;
  let end = 0;
  for (const { from, to } of codeLexemes(text, 0, language)) {
    if (commentsBetween(text, end, from).some((it) => text.startsWith(GENERATED_MARK, it.from))) return true;
    end = to;
  }
  return false;
}

/** Something that only one generator has. */
interface Sign {
  dialect: Dialect;
  reason: string;
  span?: Span;
}

/** JavaCC had these too before 7.0.12, so they tell nothing. */
const ONCE_SHARED = /_INCLUDES$|_SUPERCLASS$/i;

/** ParserGeneratorCC's streams have these, where JavaCC's have `GetImage` and so on. */
const LOWER_CASE_METHODS = new Set(['beginToken', 'getImage', 'getSuffix', 'reInit']);

function optionSign(name: string, span?: Span): Sign[] {
  const dialect = ONCE_SHARED.test(name) ? undefined : dialectOfOption(name);
  return dialect ? [{ dialect, reason: `the option ${name.toUpperCase()}`, span }] : [];
}

function codeSign({ tree }: ReadResult, jjtree: boolean): Sign | undefined {
  const code = tree.leaves.filter(({ role }) => role === 'code');
  // A Node that the grammar declares or imports is not JJTree's.
  const hasOwnNode = code.some(({ text }) => /\bSimpleNode\b|\b(class|import [\w.]*\.)\s*Node\b/.test(text));
  for (const { written, start } of code) {
    if (!/CharStream|input_stream|Node/.test(written)) continue;
    const lexemes = [...codeLexemes(written, 0, 'java')];
    const words = lexemes.map((it) => it.text);
    for (const [i, { text: word, from, to }] of lexemes.entries()) {
      const span = { start: start + from, end: start + to };
      const sign = (dialect: Dialect, reason: string): Sign => ({ dialect, reason, span });
      if (word === 'AbstractCharStream') return sign('parser-generator-cc', 'the class AbstractCharStream');
      if (LOWER_CASE_METHODS.has(word) && words[i - 1] === '.' && /^(jj_)?input_stream$/.test(words[i - 2]))
        return sign('parser-generator-cc', `the stream's method ${word}`);
      const isMade = words[i - 1] === 'new' && words[i + 1] === '(' && words[i + 2] !== ')';
      if (word === 'Node' && isMade && jjtree && !hasOwnNode) return sign('javacc-8', 'Node being a class');
    }
  }
  return undefined;
}

/** The generator that the grammar is written for. Unless `given`, it is told by an option or a name that only it has. */
export function dialectOf(
  read: ReadResult,
  jjtree: boolean,
  overrides: OptionOverrides,
  given?: Dialect,
): { dialect: Dialect; problems: Problem[] } {
  const { grammar } = read;
  const signs = [
    ...grammar.options.flatMap(({ name }) => optionSign(name.text, { start: name.start, end: name.end })),
    ...Object.keys(overrides).flatMap((name) => optionSign(name)),
  ];
  const sign: Sign | undefined = given
    ? { dialect: given, reason: 'its build or its settings' }
    : (signs.at(0) ?? (grammar.language === 'java' ? codeSign(read, jjtree) : undefined));
  if (!sign || sign.dialect === 'javacc-7') return { dialect: 'javacc-7', problems: [] };
  const message = `This grammar is for ${GENERATORS[sign.dialect].name}, to judge by ${sign.reason}. jjlab knows its options and classes, but the parser's decisions follow JavaCC 7.0.12.`;
  return {
    dialect: sign.dialect,
    problems: [note('other-dialect', sign.span ?? nameSpanOf(grammar), message)],
  };
}
