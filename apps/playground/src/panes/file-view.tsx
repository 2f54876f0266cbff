import type { Project } from '@jjlab/model';
import { useId, useState, type ReactElement } from 'react';
import { EditorHost } from '../editors/editor-host';
import { useProblemMarks } from '../editors/grammar-marks';
import type { Compilation, Run } from '../run/model';
import { Faults } from '../settings/row-list';
import { completeName, faultOfName } from '../state/java-files';
import type { Workspace } from '../state/workspace';

interface Props {
  workspace: Workspace;
  project: Project;
  name: string;
  compilation: Compilation | undefined;
  run: Run | undefined;
}

/** A further Java file: its name, which can be edited, and its text. */
export function FileView({ workspace, project, name, compilation, run }: Props): ReactElement {
  const editor = workspace.editorOf(name);
  const faultId = useId();
  const [typed, setTyped] = useState<string>();
  const fault = typed === undefined ? undefined : faultOfName(project, name, completeName(typed));

  useProblemMarks(editor, compilation, compilation?.diagnostics, run, name);

  function rename(): void {
    if (typed === undefined || fault) return;
    workspace.renameFile(name, completeName(typed));
    setTyped(undefined);
  }

  return (
    <>
      <div className="file-tools">
        <div className="setting-row">
          <input
            type="text"
            aria-label="File name"
            aria-invalid={fault !== undefined}
            aria-describedby={faultId}
            spellCheck={false}
            value={typed ?? name}
            onChange={({ target }) => setTyped(target.value)}
            onBlur={rename}
            onKeyDown={({ key }) => {
              if (key === 'Enter') rename();
              if (key === 'Escape') setTyped(undefined);
            }}
          />
          <button type="button" className="button" onClick={() => workspace.removeFile(name)}>
            Remove file
          </button>
        </div>
        <Faults id={faultId} messages={fault ? [fault] : []} />
      </div>
      <EditorHost editor={editor} />
    </>
  );
}
