import { OPTION_NAMES } from '@jjlab/compiler/options';
import type { FileTree } from '../find/file-tree';
import { baseName, contains, join, parentOf } from '../find/paths';
import { type Build, expand, type Generation, optionNamed } from './build';
import { descendantsOf, type Element, readXml, select } from './xml';

/** The entries of a `.properties` file that fit on one line. */
export function propertiesIn(text = ''): [name: string, value: string][] {
  return [...text.matchAll(/^[ \t]*([^\s#!=:]+)[ \t]*[=:](.*)$/gm)].map(([, name, value]) => [
    name,
    value.trim().replace(/\\(.)/g, '$1'),
  ]);
}

/** Their values may become options and travel in a link, so the file must be the project's own. */
async function ownProperties(tree: FileTree, folder: string, file: string): Promise<[string, string][]> {
  if (!contains(folder, file) || (await tree.entryAt(file))?.isLink) return [];
  const steps = parentOf(file).slice(folder.length).split('/').slice(1);
  return (await tree.descend(folder, steps, false)) ? propertiesIn(await tree.textIfThere(file)) : [];
}

export async function readAnt(tree: FileTree, folder: string): Promise<Build | undefined> {
  const file = `${folder}/build.xml`;
  const project = await readXml(tree, file);
  if (project?.name !== 'project') return undefined;
  const base = join(folder, project.attributes.basedir ?? '.');
  const elements = descendantsOf(project);
  const named = (name: string): Element[] => elements.filter((it) => it.name === name);

  const properties = new Map([['basedir', base]]);
  const valueOf = (text?: string): string | undefined => text && expand(text, (name) => properties.get(name));
  const pathOf = (text?: string): string | undefined => valueOf(text) && join(base, valueOf(text) ?? '');
  // NetBeans keeps its folders in a file that a script of its own reads.
  const netBeans = propertiesIn(await tree.textIfThere(`${folder}/nbproject/project.properties`));
  const define = (entries: [string, string][]): void =>
    entries.forEach(([name, value]) => properties.has(name) || properties.set(name, value));
  for (const { attributes } of named('property')) {
    const [from, value] = [pathOf(attributes.file), attributes.value ?? pathOf(attributes.location)];
    if (from) define(await ownProperties(tree, folder, from));
    else if (attributes.name && value !== undefined) define([[attributes.name, value]]);
  }
  define(netBeans);

  // The first javac task builds the program, and later ones mostly its tests.
  const javac = named('javac').at(0);
  const sources = [
    javac?.attributes.srcdir,
    ...[...select(javac, 'src'), ...select(javac, 'src/pathelement')].map(
      ({ attributes }) => attributes.path ?? attributes.location,
    ),
    netBeans.length > 0 ? '${src.dir}' : undefined,
  ].flatMap((it) => valueOf(it)?.split(/;|:(?![\\/]\w)|(?<=\w\w):/) ?? []);

  function generationOf(grammar: string): Generation | undefined {
    const first = [...named('jjtree'), ...named('javacc')].find(
      (it) => pathOf(it.attributes.target) === grammar,
    );
    if (!first) return undefined;
    const made = baseName(valueOf(first.attributes.outputfile) ?? grammar.replace(/t$/i, ''));
    const next = named('javacc').filter((it) => baseName(pathOf(it.attributes.target) ?? '') === made);
    const options: Generation['options'] = {};
    for (const { attributes } of first.name === 'jjtree' ? [first, ...next.slice(0, 1)] : [first]) {
      for (const [name, text] of Object.entries(attributes)) {
        const option = optionNamed(name, OPTION_NAMES);
        const value = option === 'OUTPUT_DIRECTORY' ? pathOf(text) : valueOf(text);
        // Ant has several words for true and false.
        if (option && value)
          options[option] ??= value.replace(/^(yes|on)$/i, 'true').replace(/^(no|off)$/i, 'false');
      }
    }
    return { options };
  }

  // Ant has no modules, but a build file in the folder above mostly calls this one.
  let top = base.length < folder.length ? base : folder;
  const isPart = async (it: string): Promise<boolean> =>
    !(await tree.list(it)).has('.git') &&
    !tree.isShared(parentOf(it)) &&
    (await tree.list(parentOf(it))).has('build.xml');
  while (top !== parentOf(top) && (await isPart(top))) top = parentOf(top);

  return {
    tool: 'Ant',
    file,
    top,
    sources: sources.map((it) => ({
      path: join(base, it),
      reason: 'a folder that javac compiles',
      statedIn: file,
    })),
    resources: [],
    encoding: valueOf(javac?.attributes.encoding) ?? new Map(netBeans).get('source.encoding'),
    generationOf,
  };
}
