import type { Project } from '@jjlab/model';
import { LinkError } from '@jjlab/project';
import { useEffect, useState, type ReactElement } from 'react';
import { linkTo } from '../state/address-bar';
import { Dialog } from '../ui/dialog';
import { Icon } from '../ui/icon';
import { LinkField } from './link-field';
import { Refusal } from './refusal';
import { createShortLink, hasServer, type ServerError } from './server';
import './share.css';

function linkOrFault(project: Project): string | LinkError {
  try {
    return linkTo(project);
  } catch (error) {
    if (error instanceof LinkError) return error;
    throw error;
  }
}

function WholeLink({ project }: { project: Project }): ReactElement {
  const link = linkOrFault(project);
  return (
    <section>
      <h3>Self-contained link</h3>
      {typeof link === 'string' ? (
        <>
          <p className="muted">
            Holds all of your work in its {link.length.toLocaleString('en')} characters. No server sees it.
          </p>
          <LinkField name="link" link={link} />
        </>
      ) : (
        <p className="muted">{link.message} The File menu saves them as files.</p>
      )}
    </section>
  );
}

/** Nothing is sent until it is asked for. */
function ShortLink({ project }: { project: Project }): ReactElement {
  const [state, setState] = useState<{ isWaiting?: true; link?: string; error?: ServerError }>({});
  function create(): void {
    setState({ isWaiting: true });
    createShortLink(project).then(
      (link) => setState({ link }),
      (error: ServerError) => setState({ error }),
    );
  }
  return (
    <section>
      <h3>Short link</h3>
      <p className="muted">Stores your work on this server, as it is now.</p>
      {state.link ? (
        <LinkField name="short link" link={state.link} />
      ) : state.error ? (
        <Refusal error={state.error} onRetry={create} />
      ) : (
        <button type="button" className="button" disabled={state.isWaiting} onClick={create}>
          {state.isWaiting ? 'Storing…' : 'Make a short link'}
        </button>
      )}
    </section>
  );
}

function ShareDialog({ project, onClose }: { project: Project; onClose: () => void }): ReactElement {
  const [isServed, setServed] = useState<boolean>();
  useEffect(() => void hasServer().then(setServed), []);
  return (
    <Dialog title="Share" onClose={onClose}>
      <div className="share">
        <WholeLink project={project} />
        {isServed && <ShortLink project={project} />}
        {isServed === false && (
          <p className="muted">Short links need a jjlab server, and none answers here.</p>
        )}
      </div>
    </Dialog>
  );
}

export function ShareButton({ project }: { project: Project }): ReactElement {
  const [isOpen, setOpen] = useState(false);
  return (
    <>
      <button
        type="button"
        className="button primary share-button"
        aria-haspopup="dialog"
        onClick={() => setOpen(true)}
      >
        <Icon name="link" />
        <span className="wide-only">Share</span>
      </button>
      {isOpen && <ShareDialog project={project} onClose={() => setOpen(false)} />}
    </>
  );
}
