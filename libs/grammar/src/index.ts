export {
  type Diagnostic,
  type Edit,
  error,
  type Example,
  type Fix,
  hasErrors,
  locate,
  type Problem,
  type Range,
  type Severity,
  warning,
} from './diagnostic';
export type * from './model';
export { codeLexemes, type Lexeme, readLexeme } from './reader/lexemes';
export { readGrammar, type ReadResult } from './reader/read-grammar';
export { lookaheadOf, partsOf, partsOfRegex, walk } from './walk';
