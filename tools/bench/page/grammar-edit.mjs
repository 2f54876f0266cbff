// From a key in the grammar to the new tree on the page, against the JVM's tools on the same text.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { median, placeCaret, typeUntilShown, untilIdle } from './playground.mjs';
import { withStart } from './projects.mjs';

/** @returns {number} milliseconds */
function timeTools({ grammar, fileName, files = {} }, compiles) {
  const cwd = mkdtempSync(join(tmpdir(), 'jjlab-bench-'));
  const run = (program, ...args) => execFileSync(program, args, { cwd, stdio: 'pipe', maxBuffer: 2 ** 28 });
  try {
    for (const [name, text] of Object.entries({ ...files, [fileName]: grammar }))
      writeFileSync(join(cwd, name), text);
    const began = performance.now();
    if (fileName.endsWith('.jjt')) run('jjtree', fileName);
    run('javacc', fileName.replace(/\.jjt$/, '.jj'));
    if (compiles) run('javac', '-nowarn', ...readdirSync(cwd).filter((it) => it.endsWith('.java')));
    return performance.now() - began;
  } finally {
    rmSync(cwd, { recursive: true });
  }
}

/**
 * Each key makes the start call another empty production, whose node must then show. The edit is above all the
 * grammar's own productions, and no text comes twice.
 *
 * @param {import('./playground.mjs').Playground} playground
 * @param {object} given
 * @param {{ rounds: number, compiles: boolean }} options
 */
export async function measureGrammarEdit(playground, given, { rounds, compiles }) {
  if (!given.settings.start) throw new Error('The settings must name the start production.');
  const probes = Array.from({ length: rounds + 1 }, (_, round) => `Probe${'x'.repeat(round)}`);
  const project = withStart(
    given,
    [
      `void Measured() : {} { Probe() ${given.settings.start}() }`,
      ...probes.map((name) => `void ${name}() : {} { {} }`),
    ].join('\n'),
  );
  const { page, close } = await playground.open(project);
  await placeCaret(page, 'Grammar', project.grammar, project.grammar.indexOf('{ Probe()') + '{ Probe'.length);
  const [onPage, onJvm] = [[], []];
  for (const probe of probes.slice(1)) {
    await untilIdle(page);
    const grammar = project.grammar.replace('{ Probe()', `{ ${probe}()`);
    onJvm.push(timeTools({ ...project, grammar }, compiles));
    const { typed, shown } = await typeUntilShown(page, '.views [role=tree]', probe);
    onPage.push(shown - typed);
    const verdict = await page.locator('.verdict').textContent();
    if (!verdict.includes('The input is a valid')) throw new Error(`The input was not accepted: ${verdict}`);
  }
  await close();
  const tools = [given.fileName.endsWith('.jjt') && 'jjtree', 'javacc', compiles && 'javac'];
  return {
    work: 'grammar edit',
    grammar: given.fileName,
    peer: tools.filter(Boolean).join(' + '),
    peerMs: median(onJvm),
    pageMs: median(onPage),
    firstEditMs: onPage[0],
    timesFaster: median(onJvm) / median(onPage),
  };
}
