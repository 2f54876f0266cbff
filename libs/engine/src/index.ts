export { type Diagnostic, hasErrors, type Span } from '@jjlab/grammar';
export { checkGrammar, type CheckResult, compileGrammar, type CompileResult, type Host } from './compile';
export type { Outline } from './outline';
export { isNode } from './plain-trees';
export type * from './results';
export type { Runner } from './runner';
