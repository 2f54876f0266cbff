import {
  codeLexemes,
  type CodeLanguage,
  commentsBetween,
  type ReadResult,
  withInterpolations,
} from '@jjlab/grammar';
import { isMark, type Leaf } from '@jjlab/grammar/tree';
import { isJJTreeOption } from './options';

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
