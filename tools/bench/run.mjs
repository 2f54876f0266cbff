// npm run bench -- [PART...] [--rounds N]. docs/performance.md gives the method, and what must be installed.
import { execSync } from 'node:child_process';
import { existsSync, mkdtempSync, rmSync } from 'node:fs';
import { availableParallelism, cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { fromRoot } from './harness/support.mjs';

/** @typedef {(options: { scratch: string, rounds: number }) => Promise<void> | void} Part */

const PARTS = ['json', 'java', 'lookahead', 'scaling', 'start', 'page'];

const { values, positionals } = parseArgs({
  options: { rounds: { type: 'string', default: '7' } },
  allowPositionals: true,
});
const rounds = Number(values.rounds);
if (!(rounds >= 1) || positionals.some((it) => !PARTS.includes(it))) {
  console.error(`Usage: npm run bench -- [${PARTS.join('|')}]... [--rounds N]`);
  process.exit(2);
}

const peers = fromRoot('tools/bench/peers');
if (!existsSync(join(peers, 'node_modules'))) execSync('npm ci', { cwd: peers, stdio: 'inherit' });

console.log(
  `Node ${process.version}, ${availableParallelism()} cores of ${cpus()[0].model}, medians of ${rounds} rounds`,
);
for (const part of positionals.length > 0 ? positionals : PARTS) {
  const scratch = mkdtempSync(join(tmpdir(), 'jjlab-bench-'));
  try {
    await (await import(`./parts/${part}.mjs`)).run({ scratch, rounds });
  } finally {
    rmSync(scratch, { recursive: true });
  }
}
