import { loadExampleFiles, WELCOME } from '@jjlab/grammars';
import type { Project } from '@jjlab/model';
import { readFiles } from '@jjlab/project';
import { applyFiles } from '../files/apply-files';

const loaded = new Map<string, Project>();

/** The project that opening the folder's files would make. */
export async function loadExample(id: string): Promise<Project> {
  const { sources, inputs } = await loadExampleFiles(id);
  const read = readFiles(sources);
  const { input } = readFiles(inputs, read.settings, 'input');
  const { fileName, ...project } = applyFiles(WELCOME, { ...read, input }).project;
  loaded.set(id, project);
  // The name of a .jj example is dropped, so that a JJTree grammar pasted over it is recognised.
  return fileName?.endsWith('.jjt') ? { ...project, fileName } : project;
}

/**
 * The example whose texts a project holds unchanged, among those that have been loaded.
 * The menu cannot choose the one that it shows, so a project without the example's cases must not count.
 */
export function exampleIdOf({ grammar, input, tests }: Project): string | undefined {
  return [...loaded].find(
    ([, it]) => it.grammar === grammar && it.input === input && it.tests === tests,
  )?.[0];
}
