// These come first, so that a feature's own styles win.
import type { Project } from '@jjlab/model';
import './styles/theme.css';
import './styles/controls.css';
import './styles/layout.css';
import './styles/messages.css';
import './styles/views.css';
import './styles/editors.css';
import './styles/settings.css';
import './styles/overlays.css';
import { WELCOME } from '@jjlab/grammars';
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { App } from './app';
import { FEATURES } from './features';
import { keepForOffline } from './offline/register';
import { followShortLink } from './share/arrival';
import { Keeper } from './state/keeper';
import { Workspace } from './state/workspace';
import { listenForKeys } from './ui/keys';

const root = createRoot(document.getElementById('root') as HTMLElement);

function start(shared: Project | undefined): void {
  Keeper.arrival = shared;
  const workspace = new Workspace(WELCOME);
  for (const feature of FEATURES) feature.attach?.(workspace);
  root.render(
    <StrictMode>
      <App workspace={workspace} />
    </StrictMode>,
  );
  listenForKeys(workspace);
  keepForOffline();
}

void followShortLink(root).then(start);
