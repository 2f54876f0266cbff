// Running cases, without the reader of test files and the schemas that it needs.
export { CaseCompiler } from './case-compiler';
export { takeHits } from './coverage';
export { runCase } from './run-case';
