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
function portable({ encoding, tests, sources, options = {}, ...settings }: Settings): Settings {
  const kept = Object.entries(options).filter(([name]) => name.toUpperCase() !== 'GRAMMAR_ENCODING');
  return kept.length === 0 ? settings : { ...settings, options: Object.fromEntries(kept) };
}

/** The text of each file, by path, of a folder in which `jjlab parse` and `jjlab test` do what the project does. */
export function projectFiles(project: Project, usesJJTree: boolean): Record<string, string> {
  const name = projectName(project);
  const java = new Map<string, string>();
  for (const [path, text] of Object.entries(project.files ?? {})) {
    let safe = `java/${path.split(/[/\\]/).map(plainName).join('/')}`;
    while (java.has(safe)) safe = safe.replace(/^java/, 'java/_');
    java.set(safe, text);
  }
  const sources = java.size === 0 ? undefined : [...java.keys()];
  const settings = JSON.stringify({ ...portable(project.settings ?? {}), sources }, null, 2);
  return {
    [grammarFileName(project, usesJJTree)]: project.grammar,
    ...(settings !== '{}' && { [`${name}.jjlab.json`]: `${settings}\n` }),
    ...Object.fromEntries(java),
    ...(project.input && { 'input.txt': project.input }),
    ...(project.tests && { [`tests/${name}.jjtest`]: project.tests }),
  };
}
