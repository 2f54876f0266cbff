import type { Project } from '@jjlab/model';

export type FileKind = 'auto' | 'jj' | 'jjt';

export function fileKindOf({ fileName = '' }: Project): FileKind {
  if (fileName.endsWith('.jjt')) return 'jjt';
  return fileName.endsWith('.jj') ? 'jj' : 'auto';
}

export function withFileKind({ fileName = 'Grammar', ...project }: Project, kind: FileKind): Project {
  return kind === 'auto' ? project : { ...project, fileName: `${fileName.replace(/\.jjt?$/, '')}.${kind}` };
}

export function withStart(project: Project, start: string | undefined): Project {
  return { ...project, settings: { ...project.settings, start } };
}
