import { useState, type ReactElement } from 'react';
import { useStore } from '../state/store';
import type { Workspace } from '../state/workspace';
import { Dialog } from '../ui/dialog';
import { Icon } from '../ui/icon';
import { NameField } from '../ui/name-field';
import { nameOf, type LocalDraft } from './stored-draft';

export function DraftsDialog({
  workspace,
  onClose,
}: {
  workspace: Workspace;
  onClose: () => void;
}): ReactElement {
  const { shelf } = workspace.keeper;
  const { drafts, current } = useStore(shelf);
  const [removed, setRemoved] = useState<LocalDraft[]>([]);
  const lastRemoved = removed.at(-1);

  function open(draft: LocalDraft): void {
    const opening = workspace.keeper.fromDraft(draft);
    if (opening && draft.key !== current?.key) workspace.open(opening);
    onClose();
  }

  function remove(draft: LocalDraft): void {
    shelf.remove(draft);
    setRemoved([...removed, draft]);
  }

  function restore(draft: LocalDraft): void {
    shelf.restore(draft);
    setRemoved(removed.slice(0, -1));
  }

  return (
    <Dialog title="Drafts" onClose={onClose}>
      <ul className="drafts">
        {drafts.map((draft, index) => {
          const name = nameOf(draft);
          const isCurrent = draft.key === current?.key;
          // A key that outlasts a renaming keeps the focus. Two tabs that saved at once can share an id.
          const isFirstWithId = drafts.findIndex(({ id }) => id === draft.id) === index;
          return (
            <li key={isFirstWithId ? draft.id : draft.key} aria-current={isCurrent}>
              <div>
                <NameField label="Name of the draft" name={name} onRename={(it) => shelf.rename(draft, it)} />
                <span className="muted">
                  {new Date(draft.savedAt).toLocaleString('en', { dateStyle: 'medium', timeStyle: 'short' })}
                  {isCurrent && ' · open here'}
                </span>
              </div>
              <button
                type="button"
                className="button"
                aria-label={`Open ${name}`}
                data-first={index === 0 ? '' : undefined}
                onClick={() => open(draft)}
              >
                Open
              </button>
              <button
                type="button"
                className="icon-button"
                aria-label={`Duplicate ${name}`}
                title="Duplicate"
                onClick={() => shelf.duplicate(draft)}
              >
                <Icon name="copy" />
              </button>
              <button
                type="button"
                className="icon-button"
                aria-label={`Delete ${name}`}
                title="Delete"
                onClick={() => remove(draft)}
              >
                <Icon name="trash" />
              </button>
            </li>
          );
        })}
      </ul>
      {lastRemoved && (
        <p key={lastRemoved.key} className="undo-bar">
          <span>{nameOf(lastRemoved)} was deleted.</span>
          <button type="button" className="text-button" autoFocus onClick={() => restore(lastRemoved)}>
            Undo
          </button>
        </p>
      )}
      <p className="remark">
        Whatever you edit is saved here as you type. Drafts are kept only in this browser.
      </p>
    </Dialog>
  );
}
