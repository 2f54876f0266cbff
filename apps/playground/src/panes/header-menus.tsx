import { useState, type ReactElement } from 'react';
import { DraftsDialog } from '../drafts/drafts-dialog';
import { nameOf } from '../drafts/stored-draft';
import { pickFiles } from '../files/open-files';
import { saveFolder, saveGrammar, saveInput, saveTests } from '../files/save-files';
import { TEMPLATES } from '../files/templates';
import { useStore } from '../state/store';
import { theme, THEME_CHOICES, type ThemeChoice } from '../state/theme';
import type { Workspace } from '../state/workspace';
import { Icon } from '../ui/icon';
import { COMMAND } from '../ui/keys';
import { KeysDialog } from '../ui/keys-dialog';
import { Menu } from '../ui/menu';

const THEME_TITLES: Record<ThemeChoice, string> = { system: 'As the system', light: 'Light', dark: 'Dark' };

export function FileMenu({ workspace }: { workspace: Workspace }): ReactElement {
  const { project } = useStore(workspace);
  const groups = [
    TEMPLATES.map(({ title, project }) => ({ title, action: () => workspace.open({ project }) })),
    [
      { title: 'Open files…', keys: `${COMMAND}O`, action: () => pickFiles(workspace) },
      { title: 'Open as the input…', action: () => pickFiles(workspace, 'input') },
    ],
    [
      { title: 'Save the grammar', keys: `${COMMAND}S`, action: () => saveGrammar(workspace) },
      { title: 'Save the input', action: () => saveInput(workspace) },
      { title: 'Save the tests', isDisabled: !project.tests, action: () => saveTests(workspace) },
      { title: 'Save all as a .zip', action: () => saveFolder(workspace) },
    ],
  ];
  return (
    <Menu label="File" groups={groups}>
      File <Icon name="chevronDown" />
    </Menu>
  );
}

export function DraftsButton({ workspace }: { workspace: Workspace }): ReactElement {
  const { drafts, current, hasUnstored } = useStore(workspace.keeper.shelf);
  const [isOpen, setOpen] = useState(false);
  const isKept = current && !hasUnstored && drafts.some(({ id }) => id === current.id);
  function open(): void {
    workspace.keeper.saveEdits();
    setOpen(true);
  }
  return (
    <>
      <button type="button" className="button" aria-haspopup="dialog" onClick={open}>
        Drafts
        {drafts.length > 0 && <span className="muted">{drafts.length}</span>}
      </button>
      {isKept && <span className="facts">Saved as {nameOf(current)}</span>}
      {isOpen && <DraftsDialog workspace={workspace} onClose={() => setOpen(false)} />}
    </>
  );
}

export function ThemeMenu(): ReactElement {
  const { choice, isDark } = useStore(theme);
  const items = THEME_CHOICES.map((it) => ({
    title: THEME_TITLES[it],
    isChecked: it === choice,
    action: () => theme.choose(it),
  }));
  return (
    <Menu label="Theme" groups={[items]}>
      <Icon name={isDark ? 'moon' : 'sun'} />
    </Menu>
  );
}

export function KeysButton(): ReactElement {
  const [isOpen, setOpen] = useState(false);
  return (
    <>
      <button
        type="button"
        className="button keys-button"
        aria-label="Keys"
        title="Keys"
        aria-haspopup="dialog"
        onClick={() => setOpen(true)}
      >
        <Icon name="keyboard" />
      </button>
      {isOpen && <KeysDialog onClose={() => setOpen(false)} />}
    </>
  );
}
