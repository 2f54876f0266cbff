import type { Diagnostic } from '@jjlab/model';
import type { ReactElement, ReactNode } from 'react';
import { spanOf } from '../editors/grammar-marks';
import { useStore } from '../state/store';
import type { Workspace } from '../state/workspace';
import { excerpt } from '../views/text';
import { trialsOf } from './trials';

interface Props {
  workspace: Workspace;
  diagnostic: Diagnostic;
  /** Whether the diagnostic is of the text in the editor, as its offsets need. */
  isCurrent: boolean;
}

/** A problem's example and its fixes. */
export function Remedies({ workspace, diagnostic, isCurrent }: Props): ReactNode {
  const { example, fixes = [] } = diagnostic;
  const editor = workspace.grammarEditor;
  if (!example && fixes.length === 0) return null;
  return (
    <div className="remedies">
      {example && (
        <div className="example">
          <span className="muted">Example</span>
          <code title={`An input for ${example.start}`}>
            {example.input === '' ? <i>the empty input</i> : excerpt(example.input, 400)}
          </code>
          <button
            type="button"
            className="button"
            disabled={!isCurrent}
            onClick={() => trialsOf(workspace).tryExample(example, spanOf(editor, diagnostic))}
          >
            Try it
          </button>
        </div>
      )}
      {fixes.map(({ title, edits }, index) => (
        <button
          key={index}
          type="button"
          className="button fix"
          disabled={!isCurrent}
          onClick={() => editor.applyEdits(edits)}
        >
          {title}
        </button>
      ))}
    </div>
  );
}

/** It stands above the input while an example has taken its place. */
export function SetAsideNote({ workspace }: { workspace: Workspace }): ReactElement | null {
  const trials = trialsOf(workspace);
  if (useStore(trials).setAside.length === 0) return null;
  return (
    <div className="overrides">
      Your input is set aside.
      <button type="button" className="text-button" onClick={() => trials.bringBack()}>
        Bring it back
      </button>
      <button type="button" className="text-button" onClick={() => trials.dismiss()}>
        Dismiss
      </button>
    </div>
  );
}
