export { quote, tokenLabel, tokenRange, treeRows } from './notation';
export type { Branch } from './notation';
export type { Expectation, TestCase, TestFile } from './test-file';
