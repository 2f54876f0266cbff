import { readFiles, type FileRole } from '@jjlab/project';
import { fragmentOf } from '../state/address-bar';
import type { Workspace } from '../state/workspace';
import { applyFiles } from './apply-files';

/** A draft is stored as a link, which unpacks to 32 MB at most. */
const MAX_MEGABYTES = 10;

/** The input that came from a file last. As long as it is not edited, that file still holds it. */
let openedInput: string | undefined;

/** `role` holds for all the files; otherwise their names decide. */
export async function openFiles(workspace: Workspace, files: File[], role?: FileRole): Promise<void> {
  if (files.reduce((sum, { size }) => sum + size, 0) > MAX_MEGABYTES * 2 ** 20) {
    return workspace.tell([`Nothing was opened: the playground takes ${MAX_MEGABYTES} MB at most.`]);
  }
  const unreadable: string[] = [];
  const picked = await Promise.all(
    files.map((file) =>
      file.arrayBuffer().then(
        (buffer) => [{ name: file.name, bytes: new Uint8Array(buffer) }],
        () => {
          unreadable.push(`${file.name} cannot be read. If it is a folder, open the files in it.`);
          return [];
        },
      ),
    ),
  );
  const present = workspace.get().project;
  const read = readFiles(picked.flat(), present.settings, role);
  const { project, displaces, remarks } = applyFiles(present, read, openedInput);
  openedInput = read.input?.text ?? openedInput;

  if (displaces) {
    workspace.keeper.saveDraft();
    if (!read.grammar && workspace.keeper.shelf.get().current) {
      remarks.push('This is a new draft. The one before it is under Drafts, as you left it.');
    }
    workspace.open(
      { project, draft: workspace.keeper.shelf.find(undefined, fragmentOf(project)) },
      'as a draft',
    );
  } else if (JSON.stringify(project) !== JSON.stringify(present)) workspace.replace(project);
  if (read.tests.length > 0 && !read.grammar) workspace.showView('tests');
  workspace.tell([...unreadable, ...remarks]);
}

/** Safari forgets a dialog whose element nothing refers to. */
let picker: HTMLInputElement;

/** Asks for files, and opens them. */
export function pickFiles(workspace: Workspace, role?: FileRole): void {
  picker = document.createElement('input');
  picker.type = 'file';
  picker.multiple = role !== 'input';
  if (role === 'tests') picker.accept = '.jjtest';
  picker.onchange = () => void openFiles(workspace, [...(picker.files ?? [])], role);
  picker.click();
}
