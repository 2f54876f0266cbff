export { error, locate, note, type Problem, warning } from './diagnostic';
export { FileSet } from './file-set';
export { applyEdits, breakBefore, combineFixes, inserting, lineEndOf, replacing } from './edits';
export type * from './model';
export { List, type Moved } from './moving';
export { readGrammar, type ReadResult } from './read-grammar';
export { codeLexemes, commentsBetween, type Lexeme, readLexeme, withInterpolations } from './reader/lexemes';
export { silencerOf, silencersOf, silences } from './silence';
export { lookaheadOf, nameSpanOf, partsOf, partsOfRegex, walk } from './walk';
