// Builds each side's parser from one grammar, and says how to start it.
import { copyFileSync, mkdtempSync, readdirSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { fromRoot, JJLAB, timed } from './support.mjs';

/**
 * @typedef {{ file: string, name: string, start: string, sources?: string[] }} Grammar
 * @typedef {(job: string, input: string) => import('./contest.mjs').Entrant} Side
 */

/** @returns {Side} */
export function nodeSide(name, module, setup = {}) {
  const worker = [
    process.execPath,
    '--expose-gc',
    fromRoot('tools/bench/harness/worker.mjs'),
    fromRoot(`tools/bench/${module}`),
  ];
  return (job, input) => ({ name, command: [...worker, job, input, JSON.stringify(setup)] });
}

/**
 * @param {string} scratch
 * @param {Grammar} grammar
 * @param {string[]} flags
 */
export function jjlabSide(scratch, { file, name, start }, ...flags) {
  const folder = mkdtempSync(join(scratch, 'jjlab-'));
  writeFileSync(join(folder, 'package.json'), '{"type":"module"}');
  timed([process.execPath, JJLAB, 'generate', file, '--out', folder, '--format', 'js', ...flags]);
  return nodeSide('jjlab', 'harness/jjlab.mjs', { folder, name, start });
}

/**
 * @param {string} scratch
 * @param {Grammar} grammar
 * @param {string} stream the class that JavaCC makes for the grammar's input
 * @returns {Side}
 */
export function javaccSide(scratch, { file, name, start, sources = [] }, stream) {
  const folder = mkdtempSync(join(scratch, 'javacc-'));
  for (const it of [...sources, fromRoot('tools/bench/peers/Worker.java')])
    copyFileSync(it, join(folder, basename(it)));
  writeFileSync(
    join(folder, 'Jobs.java'),
    `class Jobs {
      static long run(String job, String text) throws ParseException {
        java.io.Reader reader = new java.io.StringReader(text);
        long count = 0;
        if (job.equals("recognise")) new ${name}(reader).${start}();
        else for (var it = new ${name}TokenManager(new ${stream}(reader)); it.getNextToken().kind != 0; ) count++;
        return count;
      }
    }`,
  );
  // Its manual names this switch as the one that makes a parser faster.
  timed(['javacc', '-ERROR_REPORTING=false', file], { cwd: folder });
  timed(['javac', '-nowarn', ...readdirSync(folder).filter((it) => it.endsWith('.java'))], { cwd: folder });
  return (job, input) => ({ name: 'JavaCC', command: ['java', '-cp', folder, 'Worker', job, input] });
}
