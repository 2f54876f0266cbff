export type * from './action-language';
export { check, type CheckedGrammar, type CheckOutcome, defaultStartOf, type ResolvedGrammar } from './check';
export type { EmitOptions } from './emit/context';
export { emitParser, type EmittedParser, LIBRARY_IMPORT, LIBRARY_SUFFIX } from './emit/emit-parser';
export { nodeConstantsOf, tokenConstantsOf } from './emit/emit-tables';
export { methodNameOf } from './emit/names';
export { type FinishedCode, markOrigin } from './emit/writer';
export type { Options } from './options';
export { asciiString, literalOf, nameOf } from './tokens/token-table';
