import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { contest } from '../harness/contest.mjs';
import { javaccSide, jjlabSide } from '../harness/entrants.mjs';
import { printTable, rounded } from '../harness/support.mjs';

const DOUBLING = `options { STATIC = false; }
PARSER_BEGIN(P) public class P {} PARSER_END(P)
void S() : {} { E() <EOF> }
void E() : {} { LOOKAHEAD(T() "=") T() "=" T() | T() }
void T() : {} { "(" E() ")" | "x" }`;
/** Each level more doubles JavaCC's time. */
const JAVACC_LEVELS = 24;

/** @type {import('../run.mjs').Part} */
export async function run({ scratch, rounds }) {
  const grammar = { file: join(scratch, 'P.jj'), name: 'P', start: 'S' };
  writeFileSync(grammar.file, DOUBLING);
  const sides = [jjlabSide(scratch, grammar), javaccSide(scratch, grammar, 'SimpleCharStream')];
  const rows = [['Parentheses', 'jjlab', 'JavaCC']];
  for (const levels of [20, JAVACC_LEVELS, 500]) {
    const input = join(scratch, 'input');
    writeFileSync(input, `${'('.repeat(levels)}x${')'.repeat(levels)}`);
    const entrants = sides.slice(0, levels > JAVACC_LEVELS ? 1 : 2).map((side) => side('recognise', input));
    const { jjlab, JavaCC } = await contest(entrants, { count: 0, refused: 1 }, rounds);
    rows.push([String(levels), `${rounded(jjlab.ms)} ms`, JavaCC ? `${rounded(JavaCC.ms)} ms` : '']);
  }
  printTable('A syntactic lookahead that scans each level twice', rows);
}
