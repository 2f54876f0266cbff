import type { CallKey, CallRow, Direction } from '@jjlab/language';
import { useCallback, useEffect, useState, type ReactElement } from 'react';
import { SymbolKind } from 'vscode-languageserver-types';
import type { FeatureProps } from '../feature';
import { useAnswer, useCaret } from './hooks';
import { showPlace } from './places';
import { type SymbolRow, SymbolTree } from './symbol-tree';

const DIRECTIONS: Record<Direction, string> = { callers: 'Callers', callees: 'Callees' };

function symbolRowOf(
  { item, depth, places, isRecursive, isParent, path }: CallRow,
  opened: string[],
): SymbolRow {
  const remarks = [places.length > 1 && `×${places.length}`, isRecursive ? 'recursive' : item.detail];
  const isOpen = isParent ? depth === 0 || opened.includes(path) : undefined;
  return { name: item.name, kind: item.kind, detail: remarks.filter(Boolean).join(' '), depth, isOpen };
}

/** The call hierarchy of the production or the token at the caret, and at first of the start production. */
export function CallsView({ workspace, project, state }: FeatureProps): ReactElement {
  const caret = useCaret(workspace.grammarEditor, true);
  const [atCaret, setAtCaret] = useState<CallKey>();
  const [direction, setDirection] = useState<Direction>('callers');
  const [opened, setOpened] = useState<string[]>([]);
  const [chosen, setChosen] = useState({ path: '', place: 0 });
  useEffect(() => {
    void workspace.language
      .ask('textDocument/prepareCallHierarchy', { position: caret })
      .then((items) => items && setAtCaret(items[0]));
  }, [workspace, caret]);

  const start = state.compilation?.outline.defaultStart ?? '';
  const { name = start, kind = SymbolKind.Function } = atCaret ?? {};
  const rows = useAnswer(
    project,
    useCallback(
      () => workspace.language.ask('jjlab/callRows', { root: { name, kind }, direction, opened }),
      [workspace, name, kind, direction, opened],
    ),
  );

  /** Choosing a row again goes on to its next call. */
  function show({ path, places }: CallRow, toEdit: boolean): void {
    const place = path === chosen.path ? (chosen.place + (toEdit ? 0 : 1)) % places.length : 0;
    setChosen({ path, place });
    showPlace(workspace, places[place], toEdit);
  }

  function turn(to: Direction): void {
    setDirection(to);
    setOpened([]);
    setChosen({ path: '', place: 0 });
  }

  function toggle({ path }: CallRow): void {
    setOpened(opened.includes(path) ? opened.filter((it) => it !== path) : [...opened, path]);
  }

  return (
    <>
      <div className="view-tools call-tools">
        Follows the caret in the grammar
        <div className="segments" role="radiogroup" aria-label="Direction">
          {(['callers', 'callees'] as const).map((it) => (
            <label key={it}>
              <input
                type="radio"
                name="call-direction"
                checked={it === direction}
                onChange={() => turn(it)}
              />
              {DIRECTIONS[it]}
            </label>
          ))}
        </div>
      </div>
      {rows?.length ? (
        <SymbolTree
          label={DIRECTIONS[direction]}
          rows={rows.map((row) => symbolRowOf(row, opened))}
          current={rows.findIndex(({ path }) => path === chosen.path)}
          onToggle={(index) => toggle(rows[index])}
          onSelect={(index) => show(rows[index], false)}
          onGo={(index) => show(rows[index], true)}
        />
      ) : (
        <p className="empty">Put the caret on a production or a token.</p>
      )}
      {rows?.length === 1 && (
        <p className="remark">
          {direction === 'callers'
            ? `Nothing in the grammar uses ${name}.`
            : `${name} uses no production or token.`}
        </p>
      )}
    </>
  );
}
