import { answerIsolatedJobs } from '@jjlab/isolation/worker';
import { builtFile } from '../built-files';

answerIsolatedJobs(builtFile('../isolation/guest.js'));
