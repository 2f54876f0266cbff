import type { Project } from '@jjlab/project';
import { useEffect, useId, useState, type ReactElement } from 'react';
import { EditorHost } from '../editors/editor-host';
import { wordAt } from '../editors/grammar-marks';
import type { Compilation } from '../run/model';
import { culpritOf } from '../settings/culprit';
import { Faults } from '../settings/row-list';
import { completeName, faultOfName } from '../state/java-files';
import type { Workspace } from '../state/workspace';

interface Props {
  workspace: Workspace;
  project: Project;
  name: string;
  compilation: Compilation | undefined;
}

/** A further Java file: its name, which can be edited, and its text. */
export function FileView({ workspace, project, name, compilation }: Props): ReactElement {
  const editor = workspace.editorOf(name);
  const faultId = useId();
  const [typed, setTyped] = useState<string>();
  const fault = typed === undefined ? undefined : faultOfName(project, name, completeName(typed));

  useEffect(() => {
    if (compilation?.source.files?.[name] !== editor.text) return;
    editor.setMarkers(
      compilation.diagnostics.flatMap((diagnostic) => {
        const culprit = culpritOf(diagnostic, compilation.source);
        if (culprit?.in !== 'file' || culprit.name !== name) return [];
        const { severity, message, code } = diagnostic;
        return {
          severity,
          message,
          code,
          span: wordAt(editor, editor.lines.offsetAt(culprit.line, culprit.column)),
        };
      }),
    );
  }, [editor, name, compilation]);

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
