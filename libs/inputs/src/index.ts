export { examineGrammar, type ExamineOptions } from './examine';
