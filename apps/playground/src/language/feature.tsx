import { monaco } from '../editors/monaco';
import type { Feature } from '../feature';
import type { Workspace } from '../state/workspace';
import { CallsView } from './calls-view';
import { provideNextTokens } from './input-completion';
import { OutlineView } from './outline-view';
import { provideReading, provideWriting } from './providers';
import './language.css';

function attach(workspace: Workspace): void {
  provideReading(workspace);
  provideWriting(workspace);
  provideNextTokens(workspace);
  const { KeyMod, KeyCode } = monaco;
  workspace.grammarEditor.monacoEditor.addAction({
    id: 'jjlab.showCalls',
    label: 'Show Call Hierarchy',
    keybindings: [KeyMod.Shift | KeyMod.Alt | KeyCode.KeyH],
    contextMenuGroupId: 'navigation',
    contextMenuOrder: 2,
    run: () => workspace.showView('calls'),
  });
}

export default {
  views: [
    { id: 'outline', title: 'Outline', order: 70, needs: 'grammar', Component: OutlineView },
    { id: 'calls', title: 'Calls', order: 75, needs: 'grammar', Component: CallsView },
  ],
  attach,
} satisfies Feature;
