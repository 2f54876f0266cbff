export { quote, tokenLabel, tokenRange, treeRows } from './notation';
export type { Branch } from './notation';
