import type { Outline, Project } from '@jjlab/model';
import { useMemo, type ReactElement } from 'react';
import { EditorHost } from '../editors/editor-host';
import { useInputMarks } from '../editors/input-marks';
import { lineEndingOf } from '../editors/line-endings';
import { SetAsideNote } from '../problems/remedies';
import type { Run } from '../run/model';
import type { Links } from '../selection/selection';
import { withStart } from '../state/project-edits';
import type { Workspace } from '../state/workspace';
import { Pane } from '../ui/pane';

interface StartProps {
  workspace: Workspace;
  project: Project;
  outline: Outline | undefined;
}

function StartPicker({ workspace, project, outline }: StartProps): ReactElement {
  // A generated grammar can have thousands, and this renders on every keystroke.
  const options = useMemo(
    () =>
      outline?.productions.map(({ name, hasParameters }, index) => (
        <option key={index} value={name}>
          {hasParameters ? `${name}(…)` : name}
        </option>
      )),
    [outline],
  );
  const start = project.settings?.start ?? outline?.defaultStart ?? '';
  const isGone = outline && start !== '' && !outline.productions.some(({ name }) => name === start);
  return (
    <label className="start-picker">
      <span aria-hidden>Start</span>
      <select
        aria-label="Start production"
        disabled={!outline}
        value={start}
        onChange={({ target: { value } }) =>
          workspace.edit(withStart(project, value === outline?.defaultStart ? undefined : value))
        }
      >
        {isGone && <option value={start}>{start} (not found)</option>}
        {options}
      </select>
    </label>
  );
}

interface Props extends StartProps {
  run: Run | undefined;
  links: Links | undefined;
}

export function InputPane({ workspace, project, outline, run, links }: Props): ReactElement {
  const editor = workspace.inputEditor;
  useInputMarks(editor, run, links);
  const lineEnding = useMemo(() => lineEndingOf(project.input ?? ''), [project.input]);
  const tools = (
    <>
      <StartPicker workspace={workspace} project={project} outline={outline} />
      <select
        aria-label="Line endings"
        title="Line endings"
        value={lineEnding}
        onChange={({ target }) => editor.setLineEnding(target.value === 'CRLF' ? 'CRLF' : 'LF')}
      >
        <option>LF</option>
        <option>CRLF</option>
        {lineEnding === 'Mixed' && <option>Mixed</option>}
      </select>
    </>
  );
  return (
    <Pane title="Input" tools={tools}>
      <SetAsideNote workspace={workspace} />
      <EditorHost editor={editor} />
    </Pane>
  );
}
