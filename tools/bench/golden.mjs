// What 10,000 small cases cost `jjlab test`, in runs of `jjlab check` on the same grammar. It needs a build.
//
//   node tools/bench/golden.mjs [rounds]
import { execFileSync } from 'node:child_process';
import { copyFileSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { availableParallelism, tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { fileURLToPath } from 'node:url';

const CASES = 10_000;
const MOST_CHECKS = 10;
const ROUNDS = Number(process.argv[2] ?? 5);

/** @param {string} path */
const fromRoot = (path) => fileURLToPath(new URL(`../../${path}`, import.meta.url));

/** @param {number} n */
const json = (n) => `{"id": ${n}, "tags": ["t${n % 97}", ${n % 2 === 0}]}`;

/** Each case pins what `--update` records for it: its tree, and any value and output. A case alone is an input file. */
const SUITES = [
  { grammar: 'grammars/json/Json.jj', files: 1, input: json },
  { grammar: 'grammars/json/Json.jj', files: CASES, input: json },
  { grammar: 'grammars/java-calculator/Calc.jj', files: 1, input: (n) => `${n} + ${n % 7} * (2 - 1);` },
  { grammar: 'grammars/java/Java.jj', files: 1, input: (n) => `class C${n} { int x = ${n} + 1; }` },
];

/**
 * @param {string} folder
 * @param {string[]} args
 * @returns {{ seconds: number, output: string }}
 */
function jjlab(folder, ...args) {
  const began = performance.now();
  const options = { cwd: folder, encoding: 'utf8', maxBuffer: 2 ** 28 };
  const output = execFileSync(
    process.execPath,
    [fromRoot('dist/cli/jjlab.js'), ...args, '--no-color'],
    options,
  );
  return { seconds: (performance.now() - began) / 1000, output };
}

/** @param {number[]} values */
const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

console.log(`Node ${process.version}, ${availableParallelism()} cores, medians of ${ROUNDS} rounds`);
for (const { grammar, files, input } of SUITES) {
  const folder = mkdtempSync(join(tmpdir(), 'jjlab-bench-'));
  const name = basename(grammar);
  try {
    copyFileSync(fromRoot(grammar), join(folder, name));
    mkdirSync(join(folder, 'tests'));
    const inputs = Array.from({ length: CASES }, (_it, n) => input(n));
    if (files === CASES) inputs.forEach((text, n) => writeFileSync(join(folder, `tests/${n}.txt`), text));
    else {
      const cases = inputs.map((text, n) => `=== case ${n}\n--- input\n${text}\n`);
      writeFileSync(join(folder, 'tests/all.jjtest'), `jjtest 1\n${cases.join('')}`);
    }
    jjlab(folder, 'test', '--update');
    // In turns, so that both see the same load.
    const rounds = Array.from({ length: ROUNDS }, () => [
      jjlab(folder, 'check', name),
      jjlab(folder, 'test'),
    ]);
    if (!rounds.every(([, { output }]) => output.endsWith(`${CASES} passed, 0 failed\n`)))
      throw new Error(`Not every case of ${name} passed.`);
    const [check, test] = [0, 1].map((side) => median(rounds.map((round) => round[side].seconds)));
    const suite = `${name}, ${files} file${files === 1 ? '' : 's'}`.padEnd(21);
    console.log(
      `${suite} check ${check.toFixed(2)} s  test ${test.toFixed(2)} s  ${(test / check).toFixed(1)} checks`,
    );
    if (test > MOST_CHECKS * check) process.exitCode = 1;
  } finally {
    rmSync(folder, { recursive: true });
  }
}
