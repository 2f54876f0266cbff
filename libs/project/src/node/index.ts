export { inputDecoding } from '../encoding';
export { FileError } from '../file-error';
export {
  changesProject,
  findMains,
  grammarName,
  loadGrammar,
  loadSettings,
  pathsBehind,
} from './grammar-file';
export type { GrammarFile } from './grammar-file';
export { type EditableGrammar, openGrammar, rewriteText } from './rewrite';
export { requireFrom } from './require-from';
export { baseOfSources, diskFiles } from './disk-files';
export { decodeFile, displayName, readText, STDIN, writeText } from './text-file';
export type { Warn } from './text-file';
