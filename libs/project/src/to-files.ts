import type { Project, Settings } from '@jjlab/model';

/** A name from a link may be anything. This one stays in its folder, and is not read as a glob. */
function plainName(name: string): string {
  return name.replace(/[^\p{L}\p{N}_$.-]+/gu, '_').replace(/^\.*/, '') || '_';
}

/** `Json` for `Json.jj`, or else the name of the parser. */
export function projectName({ grammar, fileName }: Project): string {
  const stem = fileName?.replace(/^.*[/\\]/, '').replace(/\.[^.]*$/, '');
  const parser = /\bPARSER_BEGIN\s*\(\s*([\p{L}\p{N}_$]{1,100})/u.exec(grammar)?.[1];
  // "Grammar" is what a file is called that has only been given a kind.
  return plainName((stem === 'Grammar' ? undefined : stem) || parser || 'Grammar');
}

/** `usesJJTree` decides the extension where the project's own file name does not. */
export function grammarFileName(project: Project, usesJJTree: boolean): string {
  return (
    projectName(project) + (/\.jjt?$/.exec(project.fileName ?? '')?.[0] ?? (usesJJTree ? '.jjt' : '.jj'))
  );
}

/** Without what described the files that the project was read from. Saved files are UTF-8. */
function portable({
  encoding,
  tests,
  sources,
  grammar,
  exclude,
  options = {},
  ...settings
}: Settings): Settings {
  const kept = Object.entries(options).filter(([name]) => name.toUpperCase() !== 'GRAMMAR_ENCODING');
  return kept.length === 0 ? settings : { ...settings, options: Object.fromEntries(kept) };
}

/** Each file, by path, of a folder in which `jjlab parse` and `jjlab test` do what the project does. */
export function projectFiles(project: Project, usesJJTree: boolean): Record<string, string | Uint8Array> {
  const name = projectName(project);
  const plainPath = (path: string): string => path.split(/[/\\]/).map(plainName).join('/');
  const resources = Object.entries(project.resources ?? {}).map(([path, text]): [string, Uint8Array] => [
    `src/main/resources/${plainPath(path)}`,
    Uint8Array.from(text, (character) => character.charCodeAt(0)),
  ]);
  // Resources are found, and a `sources` setting would turn that off. The classes must then lie where they are found too.
  const isFound = resources.length > 0;
  const java = new Map<string, string>();
  for (const [path, text] of Object.entries(project.files ?? {})) {
    const packageName = /^\s*package\s+([^;\s]+)\s*;/m.exec(text)?.[1].replaceAll('.', '/') ?? '';
    const inPackage = `${packageName && `${packageName}/`}${path.replace(/^.*[/\\]/, '')}`;
    let safe = isFound ? `src/main/java/${plainPath(inPackage)}` : `java/${plainPath(path)}`;
    while (java.has(safe)) safe = safe.replace('java', 'java/_');
    java.set(safe, text);
  }
  const sources = java.size === 0 || isFound ? undefined : [...java.keys()];
  const settings = JSON.stringify({ ...portable(project.settings ?? {}), sources }, null, 2);
  return {
    [grammarFileName(project, usesJJTree)]: project.grammar,
    ...(settings !== '{}' && { [`${name}.jjlab.json`]: `${settings}\n` }),
    ...Object.fromEntries(java),
    ...Object.fromEntries(resources),
    ...(project.input && { 'input.txt': project.input }),
    ...(project.tests && { [`tests/${name}.jjtest`]: project.tests }),
  };
}
