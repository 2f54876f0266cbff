import type { ReactElement, ReactNode } from 'react';
import type { TextEditor } from '../editors/text-editor';

interface Props {
  editor: TextEditor;
  place: { line: number; column: number };
  children: ReactNode;
}

/** A message about a place in an editor. A click puts the caret there. */
export function PlaceButton({ editor, place: { line, column }, children }: Props): ReactElement {
  return (
    <button
      type="button"
      className="place-button"
      onClick={() => editor.goTo(editor.lines.offsetAt(line, column))}
    >
      {children}{' '}
      <span className="place">
        {line}:{column}
      </span>
    </button>
  );
}
