import { superviseIsolation } from '@jjlab/isolation/supervise';
import { builtFile } from '../built-files';

superviseIsolation(builtFile('isolation-worker.js'));
