export * from '@jjlab/charstream/public';
export { Automaton, type PackedAutomaton } from './automaton';
export { DebugParser, DebugTokenManager } from './debug';
export {
  InputError,
  type InputPlace,
  LimitError,
  overflowAt,
  ParseException,
  placeOfToken,
  TokenMgrError,
} from './errors';
export { type AstNode, equipNodes } from './java-nodes';
export { JJTreeState, SimpleNode, type Visitor } from './jjtree';
export {
  Lexicon,
  type PackedLexicon,
  ROLE_MORE,
  ROLE_SKIP,
  ROLE_SPECIAL,
  ROLE_TOKEN,
  RULE_ACTS,
  RULE_STATE_UNIT,
} from './lexicon';
export { branchTable, LAST_DIGIT_BASE, MORE_DIGIT_BASE } from './packing';
export { TreeRecorder } from './parse-tree';
export { prospectsOf } from './prospects';
export { Rescans } from './rescans';
export { ScanMemory } from './scan-memory';
export type { NodeOf, TreeNode, TreeVisitor } from './tree-types';
export { missingReturn, Parser, type ParserTables, type Scan } from './parser';
export { describeToken, Token, type TokenData } from './token';
export { type TextInput, TokenManager, type TokenSource } from './token-manager';
