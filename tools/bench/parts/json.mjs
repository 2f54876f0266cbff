import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { contest } from '../harness/contest.mjs';
import { javaccSide, jjlabSide, nodeSide } from '../harness/entrants.mjs';
import { jsonText } from '../harness/json-text.mjs';
import { fromRoot, MB, printTable, rounded } from '../harness/support.mjs';

const GRAMMAR = { file: fromRoot('grammars/json/Json.jj'), name: 'Json', start: 'Document' };
const PEERS = ['Chevrotain', 'JavaCC', 'Peggy', 'Lezer', 'JSON.parse'];

/** @type {import('../run.mjs').Part} */
export async function run({ scratch, rounds }) {
  const [plain, withTree] = [jjlabSide(scratch, GRAMMAR), jjlabSide(scratch, GRAMMAR, '--tree')];
  const javacc = javaccSide(scratch, GRAMMAR, 'SimpleCharStream');
  const chevrotain = nodeSide('Chevrotain', 'peers/chevrotain.mjs');
  const others = [
    nodeSide('Peggy', 'peers/peggy.mjs'),
    nodeSide('Lezer', 'peers/lezer.mjs'),
    nodeSide('JSON.parse', 'peers/native.mjs'),
  ];
  const speeds = [['Work', 'jjlab', ...PEERS]];
  const memory = [['Work', 'jjlab', ...PEERS]];
  for (const [size, megabytes, indent] of [
    ['1 MB', 1, 2],
    ['10 MB', 10, 2],
    ['1 MB compact', 1, 0],
  ]) {
    const { text, values, tokens } = jsonText(megabytes * MB, indent);
    const input = join(scratch, 'input.json');
    writeFileSync(input, text);
    for (const [job, title, count, sides] of [
      ['tokenise', 'tokenise', tokens, [plain, chevrotain, javacc]],
      ['recognise', 'recognise', 0, [plain, chevrotain, javacc, ...others]],
      ['tree', 'full tree', values, [withTree, chevrotain, ...others]],
      ['walk', 'tree, and visit all of it', values, [withTree, chevrotain, ...others]],
    ]) {
      const entrants = sides.map((side) => side(job, input));
      const results = await contest(entrants, { count, refused: 1 }, rounds);
      const cells = (names, show) => names.map((name) => (results[name] ? show(results[name]) : ''));
      const work = `${size}, ${title}`;
      const own = results.jjlab.ms;
      speeds.push([work, `${rounded(own)} ms`, ...cells(PEERS, ({ ms }) => rounded(ms / own))]);
      if (job === 'tree')
        memory.push([work, ...cells(['jjlab', ...PEERS], ({ resident }) => `${rounded(resident / MB)} MB`)]);
    }
  }
  printTable('JSON: how many times as long each peer takes', speeds);
  printTable('JSON: the most resident memory of a process that has built one tree', memory);
}
