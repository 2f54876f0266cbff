export type * from './action-language';
export { CoveragePoints, type Decision, isDecision } from './analysis/coverage-points';
export type { FirstSets } from './analysis/first-sets';
export { type KindSet, kindsIn } from './analysis/kind-set';
export { planScans } from './analysis/plan-scans';
export type { Test } from './analysis/plan-tests';
export type { Syntax } from './analysis/syntax';
export { check, type CheckedGrammar, type CheckOutcome, defaultStartOf, type ResolvedGrammar } from './check';
export { explainTemplate } from './checks/explain-template';
export { astVisitorsOf } from './emit/ast-visitors';
export {
  embeddingContextOf,
  emitCompanion,
  type EmitOptions,
  emitParser,
  type EmittedParser,
} from './emit/emit-parser';
export { identifierOf, methodNameOf, nodeConstantsOf, nodeNameOf, tokenConstantsOf } from './emit/names';
export { noActions } from './emit/no-actions';
export { LIBRARY_SUFFIX } from './emit/print';
export { streamChoiceOf } from './emit/stream-choice';
export type { FinishedCode } from './emit/writer';
export type { Options } from './options';
export type { DecisionSite, Site, TestSite } from './plan/sites';
export { fill, type Hole, js, originAt, type Snippet } from './snippet';
export { follow, TokenMatcher } from './tokens/token-matcher';
export {
  asciiString,
  describeKind,
  literalOf,
  nameOf,
  type TokenKind,
  type TokenTable,
} from './tokens/token-table';
export { type TextChoices, textOfRegex } from './tokens/token-texts';
