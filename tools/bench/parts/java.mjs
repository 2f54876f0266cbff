import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { unzipSync } from 'fflate';
import { contest } from '../harness/contest.mjs';
import { javaccSide, jjlabSide } from '../harness/entrants.mjs';
import { importBuilt, MB, printTable, rounded } from '../harness/support.mjs';

const FOLDER = '/usr/share/doc/javacc/examples/JavaGrammars/1.5';
const GRAMMAR = {
  file: `${FOLDER}/Java1.5.jj`,
  name: 'JavaParser',
  start: 'CompilationUnit',
  sources: [`${FOLDER}/MyToken.java`],
};
const SOURCES = '/usr/lib/jvm/openjdk-17/src.zip';

/** The files of java.util and java.text, and of the packages below them, that are still Java 5. */
async function java5Texts() {
  const { compile, readGrammar } = await importBuilt('index');
  const grammar = await compile(await readGrammar(GRAMMAR.file));
  const filter = ({ name }) => /^java\.base\/java\/(util|text)\/.*\.java$/.test(name);
  return Object.values(unzipSync(readFileSync(SOURCES), { filter }))
    .map((bytes) => Buffer.from(bytes).toString())
    .filter((text) => grammar.parse(text, { tree: false }).ok);
}

/** @type {import('../run.mjs').Part} */
export async function run({ scratch, rounds }) {
  const sides = [jjlabSide(scratch, GRAMMAR), javaccSide(scratch, GRAMMAR, 'JavaCharStream')];
  const texts = await java5Texts();
  const bare = texts.map((text) => text.replace(/^\s*\/\*[^]*?\*\//gm, ''));
  const rows = [['Work', 'jjlab', 'JavaCC']];
  for (const [title, files] of [
    ['as they are', texts],
    ['without block comments', bare],
  ]) {
    const input = join(scratch, 'input.java');
    const all = files.join('\0');
    writeFileSync(input, all);
    const entrants = sides.map((side) => side('recognise', input));
    const { jjlab, JavaCC } = await contest(entrants, { count: 0, refused: files.length }, rounds);
    const work = `${files.length} files, ${rounded(all.length / MB)} MB, ${title}`;
    rows.push([work, `${rounded(jjlab.ms)} ms`, rounded(JavaCC.ms / jjlab.ms)]);
  }
  printTable('Java source, recognised with Java1.5.jj: how many times as long JavaCC takes', rows);
}
