import { answerTestJobs } from '@jjlab/golden/worker';

answerTestJobs();
