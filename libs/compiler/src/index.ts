export type * from './action-language';
export { type CoveragePoint, CoveragePoints, type Decision, isDecision } from './analysis/coverage-points';
export type { FirstSets } from './analysis/first-sets';
export { type KindSet, kindsIn } from './analysis/kind-set';
export { planScans } from './analysis/plan-scans';
export type { Test } from './analysis/plan-tests';
export type { Syntax } from './analysis/syntax';
export { check, type CheckedGrammar, type CheckOutcome, defaultStartOf, type ResolvedGrammar } from './check';
export { explainTemplate } from './checks/explain-template';
export type { EmitOptions } from './emit/context';
export { emitParser, type EmittedParser, LIBRARY_IMPORT, LIBRARY_SUFFIX } from './emit/emit-parser';
export { nodeConstantsOf, tokenConstantsOf } from './emit/emit-tables';
export { astVisitorsOf } from './emit/emit-trees';
export { methodNameOf } from './emit/names';
export { noActions } from './emit/no-actions';
export type { DecisionSite, Site, TestKind, TestSite } from './emit/sites';
export { streamChoiceOf } from './emit/stream-choice';
export { type FinishedCode, markOrigin } from './emit/writer';
export type { Options } from './options';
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
