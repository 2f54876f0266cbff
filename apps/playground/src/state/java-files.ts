import type { Project, Remedy } from '@jjlab/model';

export interface JavaFile {
  name: string;
  text: string;
}

export function filesOf({ files = {} }: Project): JavaFile[] {
  return Object.entries(files).map(([name, text]) => ({ name, text }));
}

export function withFiles({ files: _replaced, ...project }: Project, files: JavaFile[]): Project {
  if (files.length === 0) return project;
  return { ...project, files: Object.fromEntries(files.map(({ name, text }) => [name, text])) };
}

export function hasFile({ files = {} }: Project, name: string): boolean {
  return Object.hasOwn(files, name);
}

/** `Helper.java`, or else `Helper2.java` and so on. */
export function freeName(project: Project, wanted: string): string {
  let name = wanted;
  for (let number = 2; hasFile(project, name); number++) name = wanted.replace(/(\.java)?$/, `${number}$1`);
  return name;
}

/** The name that was typed, with its extension. */
export function completeName(typed: string): string {
  return `${typed.trim().replace(/\.java$/i, '')}.java`;
}

export function faultOfName(project: Project, current: string, wanted: string): string | undefined {
  if (wanted === '.java') return 'The file needs a name.';
  return wanted !== current && hasFile(project, wanted)
    ? `There is a file named ${wanted} already.`
    : undefined;
}

/** An empty class, in the package where the grammar looks for it. */
export function standInFor({ className, packageName }: Extract<Remedy, { type: 'source' }>): JavaFile {
  const head = packageName ? `package ${packageName};\n\n` : '';
  const body = '  // Paste the real class over this one, or write the members that the grammar uses.\n';
  return { name: `${className}.java`, text: `${head}public class ${className} {\n${body}}\n` };
}
