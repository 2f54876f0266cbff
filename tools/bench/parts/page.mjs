import { execFileSync } from 'node:child_process';
import { fromRoot } from '../harness/support.mjs';

/** @type {import('../run.mjs').Part} */
export function run({ rounds }) {
  console.log('\nThe playground in Chromium\n');
  execFileSync(process.execPath, [fromRoot('tools/bench/page/run.mjs'), '--rounds', String(rounds)], {
    stdio: 'inherit',
  });
}
