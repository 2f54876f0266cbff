import type { Project } from '@jjlab/model';
import { mergeSettings } from '@jjlab/project';

export type FileKind = 'auto' | 'jj' | 'jjt';

export function fileKindOf({ fileName = '' }: Project): FileKind {
  if (fileName.endsWith('.jjt')) return 'jjt';
  return fileName.endsWith('.jj') ? 'jj' : 'auto';
}

export function withFileKind({ fileName = 'Grammar', ...project }: Project, kind: FileKind): Project {
  return kind === 'auto' ? project : { ...project, fileName: `${fileName.replace(/\.jjt?$/, '')}.${kind}` };
}

/** `main` takes the place of the start production and its arguments. */
export function withMain(project: Project, main: string): Project {
  return { ...project, settings: mergeSettings(project.settings, { main }) };
}

export function withStart(project: Project, start: string | undefined): Project {
  return { ...project, settings: { ...project.settings, start } };
}
