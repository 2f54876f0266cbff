import type { FileTree } from '../find/file-tree';
import { ancestorsOf, contains, join } from '../find/paths';
import { type Build, type Root, sourceSetOf } from './build';
import { generationIn } from './maven-javacc';
import { Pom } from './pom';
import { select, textAt } from './xml';

const MOST_MODULES = 500;

export async function readMaven(tree: FileTree, folder: string, grammar: string): Promise<Build | undefined> {
  const pom = await Pom.read(tree, `${folder}/pom.xml`);
  if (!pom) return undefined;
  const testSources = pom.path(pom.property('project.build.testSourceDirectory'));
  const isTest = sourceSetOf(folder, grammar) !== 'main' || (!!testSources && contains(testSources, grammar));
  const top = await aggregatorOf(tree, pom);
  const parts = [
    ...(isTest ? [rootsOf(pom, true, 'the test folder of the module')] : []),
    rootsOf(pom, false, 'a folder of the module'),
    ...(await dependenciesOf(tree, pom, top)).map((it) => rootsOf(it, false, 'a module that it depends on')),
  ];
  const compiler = pom.executionsOf((it) => it === 'maven-compiler-plugin').flatMap((it) => it.configuration);
  return {
    tool: 'Maven',
    file: pom.file,
    top: top.folder,
    sources: parts.flatMap((it) => it.sources),
    resources: parts.flatMap((it) => it.resources),
    encoding:
      pom.value(compiler.find((it) => it.name === 'encoding')?.text) ??
      pom.property('project.build.sourceEncoding'),
    generationOf: (path) => generationIn(pom, path),
  };
}

function rootsOf(pom: Pom, isTest: boolean, reason: string): Pick<Build, 'sources' | 'resources'> {
  const helpers = pom.executionsOf((it) => it === 'build-helper-maven-plugin');
  const added = (kind: string, path: string): string[] =>
    helpers
      .filter(({ goals }) => goals.includes(`add-${isTest ? 'test-' : ''}${kind}`))
      .flatMap(({ configuration }) =>
        select(
          configuration.filter((it) => it.name === `${kind}s`),
          path,
        ),
      )
      .map((it) => it.text);
  const roots = (texts: string[]): Root[] =>
    texts.flatMap((it) => pom.path(it) ?? []).map((path) => ({ path, reason, statedIn: pom.file }));
  const stated = select(pom.levels, `build/${isTest ? 'testResources' : 'resources'}/*/directory`);
  const usual = `src/${isTest ? 'test' : 'main'}/resources`;
  return {
    sources: roots([
      `\${project.build.${isTest ? 'testSource' : 'source'}Directory}`,
      ...added('source', '*'),
    ]),
    resources: roots([...stated.map((it) => it.text), usual, ...added('resource', '*/directory')]),
  };
}

function moduleFilesOf(pom: Pom): string[] {
  const modules = select([pom.project, ...select(pom.project, 'profiles/profile')], 'modules/module');
  return modules.map(({ text }) => join(pom.folder, text.endsWith('.xml') ? text : `${text}/pom.xml`));
}

/** The outermost pom that has this one among its modules, or else this one. */
async function aggregatorOf(tree: FileTree, pom: Pom): Promise<Pom> {
  let top = pom;
  for (const folder of ancestorsOf(pom.folder).slice(1)) {
    if (tree.isShared(folder)) break;
    const above = await Pom.read(tree, `${folder}/pom.xml`);
    if (above && moduleFilesOf(above).some((it) => it === top.file || it === pom.file)) top = above;
  }
  return top;
}

/** The modules of the same build that a module needs, directly or not. */
async function dependenciesOf(tree: FileTree, pom: Pom, top: Pom): Promise<Pom[]> {
  const neededBy = (it: Pom): (string | undefined)[] =>
    select(it.levels, 'dependencies/dependency').map((need) => it.value(textAt(need, 'artifactId')));
  if (top === pom || neededBy(pom).length === 0) return [];
  const modules = new Map([[top.file, top]]);
  for (const module of modules.values()) {
    for (const file of moduleFilesOf(module)) {
      const found = modules.has(file) || modules.size > MOST_MODULES ? undefined : await Pom.read(tree, file);
      if (found) modules.set(file, found);
    }
  }
  const needed = new Set([pom]);
  for (const module of needed) {
    const names = neededBy(module);
    for (const it of modules.values())
      if (it.file !== pom.file && names.includes(it.artifact)) needed.add(it);
  }
  return [...needed].slice(1);
}
