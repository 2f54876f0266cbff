import { grammarFileName, inputBytes, projectFiles, projectName } from '@jjlab/project';
import { strToU8, zipSync } from 'fflate';
import type { Workspace } from '../state/workspace';
import { download } from './download';

function usesJJTree({ session }: Workspace): boolean {
  return session.get().compilation?.outline.jjtree ?? false;
}

export function saveGrammar(workspace: Workspace): void {
  const { project } = workspace.get();
  download(grammarFileName(project, usesJJTree(workspace)), project.grammar);
}

export function saveInput(workspace: Workspace): void {
  download('input.txt', inputBytes(workspace.get().project));
}

export function saveTests(workspace: Workspace): void {
  const { project } = workspace.get();
  download(`${projectName(project)}.jjtest`, project.tests ?? '');
}

export function saveFolder(workspace: Workspace): void {
  const { project } = workspace.get();
  const name = projectName(project);
  const files = Object.entries(projectFiles(project, usesJJTree(workspace)));
  const entries = files.map(
    ([path, text]) =>
      [
        `${name}/${path}`,
        path === 'input.txt' ? inputBytes(project) : typeof text === 'string' ? strToU8(text) : text,
      ] as const,
  );
  download(`${name}.zip`, new Uint8Array(zipSync(Object.fromEntries(entries))));
}
