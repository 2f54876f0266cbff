export type { GrammarSource, Settings } from './settings';
