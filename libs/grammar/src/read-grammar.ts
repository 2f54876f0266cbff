import { deriveGrammar, deriveOptions } from './derive/derive-grammar';
import type { Problem } from './diagnostic';
import { applyEdits } from './edits';
import type { CodeLanguage, Grammar } from './model';
import { findEarlyEscapes } from './reader/early-escapes';
import { type Reading, readOptionsTree, readTree } from './reader/read-tree';
import { Source } from './reader/source';
import type { SyntaxTree } from './syntax/tree';

export interface ReadResult {
  tree: SyntaxTree;
  /** What the tree means. */
  grammar: Grammar;
  problems: Problem[];
  /** The offset of each top-level item after the options, be it whole or broken. */
  itemStarts: number[];
}

/**
 * Reads any text as far as it can. After a syntax error the model goes on with the next production or block of tokens.
 * `outputLanguage` overrides the option of that name.
 */
export function readGrammar(text: string, outputLanguage?: string): ReadResult {
  const language = languageOf(text, outputLanguage);
  const { tree, problems, itemStarts, unreadNames } = readRepaired(text, language);
  return { tree, grammar: deriveGrammar(tree, { language, unreadNames }), problems, itemStarts };
}

function readRepaired(text: string, language: CodeLanguage): Reading {
  const reading = readTree(new Source(text, language));
  if (language !== 'java' || reading.problems.length === 0) return reading;
  const { problems, repairs } = findEarlyEscapes(text);
  if (problems.length === 0) return reading;
  const repaired = readTree(new Source(text, language, applyEdits(text, repairs)));
  return { ...repaired, problems: [...problems, ...repaired.problems] };
}

/** It must be known before the rest is read, as it decides how escapes and embedded code are treated. */
function languageOf(text: string, override: string | undefined): CodeLanguage {
  const value =
    override ??
    deriveOptions(readOptionsTree(new Source(text, 'typescript'))).find(
      ({ name }) => name.text.toUpperCase() === 'OUTPUT_LANGUAGE',
    )?.value;
  return String(value).toLowerCase() === 'typescript' ? 'typescript' : 'java';
}
