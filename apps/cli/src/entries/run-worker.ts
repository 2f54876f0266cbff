import { answerRun } from '../running/answer-run';

answerRun();
