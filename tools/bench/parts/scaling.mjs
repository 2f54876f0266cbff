import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { contest } from '../harness/contest.mjs';
import { nodeSide } from '../harness/entrants.mjs';
import { GROWING } from '../harness/growing.mjs';
import { MB, printTable, rounded } from '../harness/support.mjs';

/** @type {import('../run.mjs').Part} */
export async function run({ scratch, rounds }) {
  const rows = [['Work', 'Time', 'Ratio', 'Memory added', 'Ratio']];
  for (const { title, size, grammar, job, text } of GROWING) {
    const entrants = Object.entries({ small: size, large: size * 10 }).map(([name, count]) => {
      writeFileSync(join(scratch, name), text(count));
      return nodeSide(name, 'harness/growing.mjs', { grammar })(job, join(scratch, name));
    });
    const { small, large } = await contest(entrants, { count: 0, refused: 1 }, rounds);
    const pair = (a, b, unit) => [`${rounded(a)} and ${rounded(b)} ${unit}`, a >= 1 ? rounded(b / a) : ''];
    rows.push([title, ...pair(small.ms, large.ms, 'ms'), ...pair(small.added / MB, large.added / MB, 'MB')]);
  }
  printTable('Ten times the size, through the library, with results as plain objects', rows);
}
