export { placeInFiles } from '../file-place';
export { FileError } from './file-error';
export { grammarName, loadGrammar, loadSettings, pathsBehind } from './grammar-file';
export type { GrammarFile } from './grammar-file';
export { type EditableGrammar, openGrammar, rewriteText } from './rewrite';
export { requireFrom } from './require-from';
export { loadSources } from './source-files';
export { displayName, readText, STDIN, writeText } from './text-file';
export type { Warn } from './text-file';
