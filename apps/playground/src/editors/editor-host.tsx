import { useCallback, type ReactElement } from 'react';
import type { TextEditor } from './text-editor';

export function EditorHost({ editor }: { editor: TextEditor }): ReactElement {
  const attach = useCallback(
    (host: HTMLDivElement | null) => host?.replaceChildren(editor.element),
    [editor],
  );
  return <div className="editor-host" ref={attach} />;
}
