import { answerCompileJobs } from '@jjlab/api/worker';

answerCompileJobs();
