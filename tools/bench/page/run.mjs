// node tools/bench/page/run.mjs [grammar|input|nesting]... [--rounds N] [--json]
//   [--grammar FILE --input FILE [--settings FILE]]
// Measures the built playground in Chromium. docs/performance.md gives the method.
import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { parseArgs } from 'node:util';
import { measureGrammarEdit } from './grammar-edit.mjs';
import { measureInputEdits } from './input-edit.mjs';
import { checkNesting } from './nesting.mjs';
import { startPlayground } from './playground.mjs';
import { javaProject } from './projects.mjs';

const PARTS = ['grammar', 'input', 'nesting'];

const { values, positionals } = parseArgs({
  options: {
    rounds: { type: 'string', default: '7' },
    json: { type: 'boolean' },
    grammar: { type: 'string' },
    input: { type: 'string' },
    settings: { type: 'string' },
  },
  allowPositionals: true,
});
const rounds = Number(values.rounds);
if (!(rounds >= 1) || positionals.some((it) => !PARTS.includes(it)) || !values.grammar !== !values.input) {
  console.error(
    `Usage: run.mjs [${PARTS.join('|')}]... [--rounds N] [--json] [--grammar FILE --input FILE [--settings FILE]]`,
  );
  process.exit(2);
}
const parts = positionals.length > 0 ? positionals : values.grammar ? ['grammar'] : PARTS;

/** @param {object[]} rows */
function report(rows) {
  const rounded = (_key, value) => (typeof value === 'number' ? Math.round(value * 10) / 10 : value);
  const lines = rows.map((row) => JSON.stringify(row, rounded));
  if (values.json) console.log(lines.join('\n'));
  else console.table(lines.map((line) => JSON.parse(line)));
}

function givenProject() {
  return {
    grammar: readFileSync(values.grammar, 'utf8'),
    fileName: basename(values.grammar),
    input: readFileSync(values.input, 'utf8'),
    settings: values.settings ? JSON.parse(readFileSync(values.settings, 'utf8')) : {},
  };
}

const playground = await startPlayground();
try {
  if (parts.includes('grammar')) {
    // A grammar that is given needs its project's classes, so javac cannot compile it.
    const [project, compiles] = values.grammar ? [givenProject(), false] : [javaProject(), true];
    report([await measureGrammarEdit(playground, project, { rounds, compiles })]);
  }
  if (parts.includes('input')) report(await measureInputEdits(playground, rounds));
  if (parts.includes('nesting')) report(await checkNesting(playground));
} finally {
  await playground.close();
}
