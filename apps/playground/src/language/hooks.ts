import type { Project } from '@jjlab/model';
import { useEffect, useState } from 'react';
import type { Position } from 'vscode-languageserver-types';
import type { TextEditor } from '../editors/text-editor';
import { positionOf } from './convert';

const PAUSE_MILLISECONDS = 60;

/** Asks again after each edit and for each new `ask`. The last answer stays until the next one comes. */
export function useAnswer<T>(
  { grammar, fileName, settings }: Project,
  ask: () => Promise<T | undefined>,
): T | undefined {
  const [answer, setAnswer] = useState<T>();
  useEffect(() => {
    const timer = setTimeout(
      () => void ask().then((it) => it !== undefined && setAnswer(it)),
      PAUSE_MILLISECONDS,
    );
    return () => clearTimeout(timer);
  }, [grammar, fileName, settings, ask]);
  return answer;
}

/** With `byUser`, it stays put when a view moves the caret. */
export function useCaret({ monacoEditor }: TextEditor, byUser = false): Position {
  const [caret, setCaret] = useState(() =>
    positionOf(monacoEditor.getSelection()?.getStartPosition() ?? { lineNumber: 1, column: 1 }),
  );
  useEffect(() => {
    const subscription = monacoEditor.onDidChangeCursorSelection(({ selection, source }) => {
      if (!byUser || source !== 'api') setCaret(positionOf(selection.getStartPosition()));
    });
    return () => subscription.dispose();
  }, [monacoEditor, byUser]);
  return caret;
}
