import { fromRoot, JJLAB, median, printTable, rounded, timed } from '../harness/support.mjs';

const GRAMMARS = ['json/Json.jj', 'calculator/Calculator.jj', 'java-calculator/Calc.jj'];

/** @type {import('../run.mjs').Part} */
export function run({ scratch, rounds }) {
  // Node reads these certificates at each start, which would flatter the ratio.
  const env = { ...process.env, NODE_EXTRA_CA_CERTS: undefined, XDG_CACHE_HOME: scratch };
  const uncached = { ...env, NODE_DISABLE_COMPILE_CACHE: '1' };
  const checks = GRAMMARS.map((it) => [process.execPath, JJLAB, 'check', fromRoot(`grammars/${it}`)]);
  const runs = [
    [[process.execPath, '-e', ''], env],
    ...checks.flatMap((it) => [
      [it, env],
      [it, uncached],
    ]),
  ];
  const round = () => runs.map(([command, env]) => timed(command, { env }).ms);
  round();
  const all = Array.from({ length: rounds * 3 }, round);
  const [empty, ...times] = runs.map((_it, i) => median(all.map((row) => row[i])));
  const cell = (ms) => `${rounded(ms)} ms, ${rounded(ms / empty)} times`;
  printTable(`jjlab check as a whole process, beside an empty Node process of ${rounded(empty)} ms`, [
    ['Grammar', 'With its cache of code', 'Without'],
    ...GRAMMARS.map((it, i) => [it.split('/')[1], cell(times[2 * i]), cell(times[2 * i + 1])]),
  ]);
}
