import { answerChecks } from '../lsp/answer-checks';

answerChecks();
