export { type Proposal, proposeCases } from './cover';
export { Deadline } from './deadline';
export { type Difference, diffGrammars, type DiffOutcome } from './diff/diff';
export { examineGrammar } from './examine/examine';
export { type Fixed, fixGrammar } from './examine/fix';
export { type CodeRunner, IN_THIS_REALM } from './examine/lab';
export { sampleInputs } from './sample';
export { type CountedSubject, Subject } from './subject';
