export { type Proposal, proposeCases } from './cover';
export { Deadline } from './deadline';
export { type Difference, diffGrammars, type DiffOutcome } from './diff/diff';
export { examineGrammar } from './examine/examine';
export { type Fixed, fixGrammar } from './examine/fix';
export { sampleInputs } from './sample';
export { Subject } from './subject';
