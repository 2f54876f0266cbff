// A worker that misbehaves on request, so that the server's limits can be tested without a costly grammar.
import { parentPort, threadId } from 'node:worker_threads';

const hoard = [];

parentPort.on('message', (job) => {
  while (job.grammar === 'spin');
  while (job.grammar === 'hoard') hoard.push(new Array(100_000).fill(hoard.length));
  if (job.grammar === 'throw') throw new Error('a secret cause');
  if (job.grammar === 'exit') process.exit(3);
  parentPort.postMessage({ job, threadId });
});
