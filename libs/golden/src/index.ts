export {
  addCase,
  essenceOf,
  freeCaseName,
  importCases,
  removeCase,
  renameCase,
  writeCases,
} from './edit-test-file';
export type { NewCase } from './edit-test-file';
export { diffLines } from './line-diff';
export { quote, tokenLabel, tokenRange, treeRows } from './notation';
export type { Branch } from './notation';
export { readTestFile } from './read-test-file';
export { rewriteTestFile, sectionLines, TestFileError } from './test-file';
export type { Expectation, TestCase, TestFile } from './test-file';
export { addHits, describeGap, findGaps, isNeverEntered, percentOf, tally } from './coverage';
export type { GrammarCoverage, Tally } from './coverage';
export { failedWith } from './failed-with';
export type { FirstDifference, Outcome } from './schemas';
export { pinDiagnostics } from './pin-diagnostics';
