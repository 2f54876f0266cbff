// Measures how often `jjlab diff` notices a small edit to a gallery grammar. It needs a build.
//   node tools/mutants/run.mjs [COUNT] [SEED]
// The grammars are copied without their tests, so that only the search can find an input.
import { execFile } from 'node:child_process';
import { createHash } from 'node:crypto';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { availableParallelism, tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { globSync } from 'tinyglobby';
import { mutantsOf } from './mutants.mjs';

const ROOT = fileURLToPath(new URL('../../', import.meta.url));
const [count = 120, seed = 1] = process.argv.slice(2).map(Number);
const scratch = mkdtempSync(join(tmpdir(), 'jjlab-mutants-'));

/** @type {(...args: string[]) => Promise<{ differences?: { input: string }[], tried?: number }>} */
const jjlab = (...args) =>
  new Promise((resolve, reject) => {
    const command = [join(ROOT, 'dist/cli/jjlab.js'), ...args, '--json'];
    execFile(process.execPath, command, { maxBuffer: 2 ** 28 }, (error, stdout) =>
      error && error.code !== 1 ? reject(error) : resolve(JSON.parse(stdout)),
    );
  });

// The edits take turns by grammar and kind, so that the largest grammar and the commonest edit do not take all.
const groups = new Map();
for (const path of globSync('grammars/*/*.{jj,jjt}', { cwd: ROOT }).sort()) {
  const grammar = readFileSync(join(ROOT, path), 'utf8');
  const name = basename(path);
  writeFileSync(join(scratch, name), grammar);
  for (const mutant of mutantsOf(grammar)) {
    const rank = createHash('sha256')
      .update(JSON.stringify([seed, name, mutant]))
      .digest('hex');
    const key = `${name} ${mutant.kind}`;
    groups.set(key, [...(groups.get(key) ?? []), { ...mutant, name, grammar, rank }]);
  }
}
const queue = [...groups.values()]
  .flatMap((group) => group.sort((a, b) => a.rank.localeCompare(b.rank)).map((it, turn) => ({ ...it, turn })))
  .sort((a, b) => a.turn - b.turn);

/** @returns {Promise<'invalid' | 'found' | 'missed' | 'no difference known'>} */
async function judge({ name, grammar, start, end, text, rank }) {
  const edited = join(scratch, `${rank}-${name}`);
  writeFileSync(edited, grammar.slice(0, start) + text + grammar.slice(end));
  const diff = ['diff', join(scratch, name), edited, '--max', '1'];
  const { differences } = await jjlab(...diff);
  if (!differences) return 'invalid';
  if (differences.length > 0) return 'found';
  const longer = await jjlab(...diff, '--inputs', '100000', '--seed', '2', '--time', '120');
  return longer.differences.length > 0 ? 'missed' : 'no difference known';
}

const results = [];
let open = count;
async function work() {
  for (let mutant; open > 0 && (mutant = queue.shift());) {
    open--;
    const verdict = await judge(mutant);
    if (verdict === 'invalid') open++;
    else results.push({ ...mutant, verdict });
  }
}
try {
  await Promise.all(Array.from({ length: availableParallelism() }, work));
} finally {
  rmSync(scratch, { recursive: true });
}

const table = {};
for (const { kind, verdict, name, grammar, start, end } of results) {
  (table[kind] ??= { found: 0, missed: 0, 'no difference known': 0 })[verdict]++;
  if (verdict === 'found') continue;
  const line = grammar.slice(0, start).split('\n').length;
  console.log(`${verdict}: ${name}:${line}: ${kind}: ${grammar.slice(start, end).replace(/\s+/g, ' ')}`);
}
console.table(table);
const found = results.filter(({ verdict }) => verdict === 'found').length;
const missed = results.filter(({ verdict }) => verdict === 'missed').length;
console.log(`Found ${found} of ${results.length} edits. A search ten times as long found ${missed} more.`);
