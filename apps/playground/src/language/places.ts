import type { Range } from 'vscode-languageserver-types';
import type { Workspace } from '../state/workspace';

/** Selects a place in the grammar. With `toEdit`, the caret goes there and takes the focus. */
export function showPlace(workspace: Workspace, { start, end }: Range, toEdit: boolean): void {
  const editor = workspace.grammarEditor;
  const [from, to] = [start, end].map(({ line, character }) =>
    editor.lines.offsetAt(line + 1, character + 1),
  );
  if (toEdit) return editor.goTo(from);
  workspace.showTab('grammar');
  editor.select({ start: from, end: to });
}
