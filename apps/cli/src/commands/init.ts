import { existsSync, mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import { dirname, isAbsolute, join, relative, resolve, sep } from 'node:path';
import { build } from '@jjlab/engine';
import { pinDiagnostics } from '@jjlab/golden';
import { findProjectGrammars, findTestFolder, isJavaProject, usualTestFolder } from '@jjlab/golden/node';
import { hasErrors, type Settings } from '@jjlab/model';
import { FileError, grammarName, loadGrammar, loadSettings } from '@jjlab/project/node';
import { STARTER_NAME, STARTER_TESTS, starterGrammar } from '../init/starter';
import type { Language } from '../init/starter';
import { checkAddress, packSelf, TARBALL, WORKFLOW, workflowText } from '../init/workflow';
import { printable } from '../print/style';
import { warnAboutFile } from '../report-error';
import { AT_FAULT, FINE } from '../status';
import { stdout } from '../terminal';
import type { Flags } from './flags';

interface InitFlags extends Flags {
  language: Language;
  from?: string;
  workflow: boolean;
}

/** What is to be written, by path. */
type Files = Map<string, string | Buffer>;

const ATTRIBUTES = '# Inputs of tests are exact bytes, so Git must not change their line ends.\n* -text\n';

/** Adds what is missing. A file that exists is never changed. */
export async function run(given: string | undefined, flags: InitFlags): Promise<number> {
  const folder = given ?? '.';
  if (flags.from !== undefined) checkAddress(flags.from);
  const files: Files = new Map();
  const grammars = existsSync(folder) ? await findProjectGrammars(folder, warnAboutFile) : [];
  if (grammars.length === 0) {
    const path = join(folder, isJavaProject(folder) ? 'src/main/javacc' : '', `${STARTER_NAME}.jj`);
    files.set(path, starterGrammar(flags.language));
    const tests = planTestFolder(path, await loadSettings(path, warnAboutFile), files);
    files.set(join(tests, 'sums.jjtest'), STARTER_TESTS);
  }
  const broken: string[] = [];
  for (const path of grammars) {
    const { source } = await loadGrammar(path, flags.overrides, warnAboutFile);
    const tests = planTestFolder(path, source.settings, files);
    if (hasTests(tests)) continue;
    const checked = await build(source);
    if (hasErrors(checked.diagnostics)) broken.push(path);
    files.set(join(tests, 'grammar.jjtest'), pinDiagnostics(source.grammar, checked));
  }
  if (flags.workflow) planWorkflow(folder, flags.from, files);

  const kept = [...files.keys()].filter((path) => !create(path, files.get(path) ?? ''));
  for (const path of broken)
    warnAboutFile(path, 'It has errors, so its test fails. "jjlab check" lists them.');
  const written = [...files.keys()].filter((path) => !kept.includes(path));
  if (flags.json) await stdout.printJson({ written, kept });
  else {
    stdout.print([
      ...written.map((path) => `wrote ${printable(path)}`),
      ...kept.map((path) => stdout.style.dim(`kept ${printable(path)}`)),
      '',
      ...(grammars.length > 0
        ? ['Put sample inputs among the tests, and record them with "jjlab test --update".']
        : []),
      `Run the tests with "jjlab test${given === undefined ? '' : ` ${printable(given)}`}".`,
    ]);
  }
  return broken.length > 0 ? AT_FAULT : FINE;
}

function hasTests(folder: string): boolean {
  const names = existsSync(folder) ? readdirSync(folder, { recursive: true, encoding: 'utf8' }) : [];
  return names.some((name) => /\.(jjtest|golden)$/.test(name));
}

function isOccupied(folder: string): boolean {
  return existsSync(folder) && readdirSync(folder).some((name) => !name.startsWith('.'));
}

/** Gives the folder. Under src/main, a build would take the inputs for sources, so a settings file leads to src/test. */
function planTestFolder(grammar: string, settings: Settings, files: Files): string {
  const home = dirname(grammar);
  const name = grammarName(grammar);
  const settingsFile = join(home, `${name}.jjlab.json`);
  const steps = resolve(home).split(sep);
  const source = steps.findLastIndex((step, at) => step === 'src' && steps[at + 1] === 'main');
  const { tests } = settings;
  let folder =
    tests === undefined ? findTestFolder(grammar, {}) : isAbsolute(tests) ? tests : join(home, tests);
  // Every file in the folder would be taken for an input, so one that holds another tool's tests will not do.
  const isForeign = tests === undefined && folder !== undefined && isOccupied(folder) && !hasTests(folder);
  if ((isForeign || (folder === undefined && source >= 0)) && !existsSync(settingsFile)) {
    const parent = source >= 0 ? `${'../'.repeat(steps.length - source - 1)}test/jjlab` : 'tests/jjlab';
    let path = `${parent}/${name}`;
    // Grammars in different packages may share a name.
    while (files.has(join(home, path, '.gitattributes')) || isOccupied(join(home, path))) path += '_';
    files.set(settingsFile, `${JSON.stringify({ tests: path }, null, 2)}\n`);
    folder = join(home, path);
  }
  folder ??= usualTestFolder(grammar);
  files.set(join(folder, '.gitattributes'), ATTRIBUTES);
  return folder;
}

function planWorkflow(folder: string, address: string | undefined, files: Files): void {
  let root = resolve(folder);
  while (!existsSync(join(root, '.git')) && dirname(root) !== root) root = dirname(root);
  const way = existsSync(join(root, '.git')) ? relative(root, folder).replaceAll(sep, '/') : '';
  const path = join(folder, WORKFLOW);
  files.set(path, workflowText(way, address));
  if (way !== '') warnAboutFile(path, `GitHub runs it only once you move it to ${join(root, WORKFLOW)}.`);
  const tarball = join(folder, TARBALL);
  if (address === undefined && !existsSync(tarball)) files.set(tarball, packSelf());
}

/** False if the path is taken, be it only by a broken link. */
function create(path: string, content: string | Buffer): boolean {
  try {
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, content, { flag: 'wx' });
    return true;
  } catch (cause) {
    const { code, syscall } = cause as NodeJS.ErrnoException;
    if (code === 'EEXIST' && syscall === 'open') return false;
    throw FileError.fromSystem('write', path, cause);
  }
}
