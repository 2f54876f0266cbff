// Running cases, without the reader of test files and the schemas that it needs.
export { type Case, CaseRunner } from './case-runner';
export { runCase } from './run-case';
