export { loadCases } from './load-tests';
export { runTests } from './run-tests';
export type { CaseResult, TestEvent } from './results';
