import { pickFiles } from '../files/open-files';
import { saveGrammar } from '../files/save-files';
import type { Workspace } from '../state/workspace';

const IS_APPLE = /Mac|iPhone|iPad/.test(navigator.userAgent);

/** The name of the key that commands are typed with. */
export const COMMAND = IS_APPLE ? '⌘' : 'Ctrl+';

/** What takes the focus in a pane: the first of these that it has. */
const MAIN_PARTS = [
  '.monaco-editor textarea',
  '[role=tabpanel] [tabindex="0"]',
  '[role=tab][aria-selected=true]',
  'button, [tabindex="0"]',
];

function mainPartOf(pane: Element): HTMLElement | undefined {
  return MAIN_PARTS.flatMap((selector) => [...pane.querySelectorAll<HTMLElement>(selector)]).find(
    (part) => !part.closest('[inert]'),
  );
}

function focusNextPane(step: 1 | -1): void {
  const panes = [...document.querySelectorAll('.app-header, main .pane')].filter(mainPartOf);
  const at = panes.findIndex((pane) => pane.contains(document.activeElement));
  const next = panes.at((Math.max(at, 0) + step) % panes.length);
  if (next) mainPartOf(next)?.focus();
}

function actionFor(workspace: Workspace, event: KeyboardEvent): (() => void) | undefined {
  if (event.altKey || document.querySelector('dialog[open]')) return undefined;
  if (event.key === 'F6') return () => focusNextPane(event.shiftKey ? -1 : 1);
  if (!(IS_APPLE ? event.metaKey : event.ctrlKey) || event.shiftKey) return undefined;
  if (event.key === 's') return () => saveGrammar(workspace);
  if (event.key === 'o') return () => pickFiles(workspace);
  const search = document.activeElement?.closest('.views')?.querySelector<HTMLInputElement>('[type=search]');
  return event.key === 'f' && search ? () => search.select() : undefined;
}

/** The keys that work anywhere on the page. They are taken before an editor sees them. */
export function listenForKeys(workspace: Workspace): void {
  const handle = (event: KeyboardEvent): void => {
    const action = actionFor(workspace, event);
    if (!action) return;
    event.preventDefault();
    event.stopPropagation();
    action();
  };
  window.addEventListener('keydown', handle, { capture: true });
}
