import { GALLERY } from '@jjlab/grammars';
import type { Project } from '@jjlab/project';
import { useEffect, useState, type ReactElement } from 'react';
import type { Phase } from '../run/model';
import { linkTo } from '../state/address-bar';
import { projectOf } from '../state/project-edits';
import type { Workspace } from '../state/workspace';
import { Icon } from '../ui/icon';
import { DraftsButton, FileMenu, KeysButton, ThemeMenu } from './header-menus';

const ACTIVITIES: Record<Phase, string> = {
  starting: 'Starting…',
  compiling: 'Compiling…',
  parsing: 'Parsing…',
};

function CopyLink({ project }: { project: Project }): ReactElement {
  const [outcome, setOutcome] = useState<string>();
  useEffect(() => {
    if (!outcome) return;
    const timer = setTimeout(() => setOutcome(undefined), 2500);
    return () => clearTimeout(timer);
  }, [outcome]);

  async function copy(): Promise<void> {
    try {
      await navigator.clipboard.writeText(linkTo(project));
      setOutcome('Copied');
    } catch {
      setOutcome('Could not copy');
    }
  }

  return (
    <button type="button" className="button primary copy-link" aria-live="polite" onClick={() => void copy()}>
      <Icon name="link" />
      <span className={outcome ? undefined : 'wide-only'}>{outcome ?? 'Copy link'}</span>
    </button>
  );
}

interface Props {
  workspace: Workspace;
  project: Project;
  phase: Phase | undefined;
}

export function Header({ workspace, project, phase }: Props): ReactElement {
  const shown = GALLERY.find(({ grammar, input }) => grammar === project.grammar && input === project.input);
  return (
    <header className="app-header">
      <h1>
        <img src="icon.svg" alt="" width={24} height={24} />
        <span className="wide-only">jjlab</span>
      </h1>
      <span className="tagline">JavaCC workbench</span>
      <FileMenu workspace={workspace} />
      <select
        aria-label="Examples"
        value={shown?.id ?? ''}
        onChange={({ target }) => {
          const example = GALLERY.find(({ id }) => id === target.value);
          if (example) workspace.open({ project: projectOf(example) });
        }}
      >
        <option value="" disabled>
          Examples…
        </option>
        {GALLERY.map(({ id, title }) => (
          <option key={id} value={id}>
            {title}
          </option>
        ))}
      </select>
      <DraftsButton workspace={workspace} />
      <span className="spacer" />
      {phase && (
        <span className="activity">
          <span className="spinner" />
          {ACTIVITIES[phase]}
          <button type="button" className="button" onClick={() => workspace.session.stop()}>
            Stop
          </button>
        </span>
      )}
      <KeysButton />
      <ThemeMenu />
      <CopyLink project={project} />
    </header>
  );
}
