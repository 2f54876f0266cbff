import type { ReactElement } from 'react';
import { saveFolder } from '../files/save-files';
import type { Halt, Phase } from '../run/model';
import { LONG_LIMIT_SECONDS } from '../run/session';
import { useStore } from '../state/store';
import type { Workspace } from '../state/workspace';
import { Icon } from '../ui/icon';
import { excerpt } from '../views/text';

const SUBJECTS: Record<Phase, string> = {
  starting: 'Starting the sandbox',
  compiling: 'Compiling',
  parsing: 'The parse',
};

const LIKELY_CAUSES: Record<Phase, string> = {
  starting: 'Check that sandbox.html is served beside this page and may be shown in a frame.',
  compiling: 'The grammar may be very large, or a token may need a very large automaton.',
  parsing: 'An action may never end, or a lookahead may be very costly.',
};

function explain(halt: Halt): [headline: string, detail: string] {
  switch (halt.reason) {
    case 'timeout':
      return [
        `${SUBJECTS[halt.phase]} was stopped after ${halt.seconds} seconds.`,
        LIKELY_CAUSES[halt.phase],
      ];
    case 'stopped':
      return [`${SUBJECTS[halt.phase]} was stopped.`, 'It starts again when you edit.'];
    case 'fault':
      return [`${SUBJECTS[halt.phase]} failed.`, excerpt(halt.message, 400)];
    case 'crashed':
      return ['This grammar has not been run.', 'The page ended abruptly while it ran the last time.'];
  }
}

interface NoticeProps {
  headline?: string;
  detail: string;
  action: string;
  onAction: () => void;
}

function Notice({ headline, detail, action, onAction }: NoticeProps): ReactElement {
  return (
    <div className="notice" role="alert">
      <Icon name="warning" />
      <p>
        {headline && <strong>{headline}</strong>} {detail}
      </p>
      <button type="button" className="button" onClick={onAction}>
        {action}
      </button>
    </div>
  );
}

interface Props {
  workspace: Workspace;
  halt: Halt | undefined;
}

/** What went wrong outside the grammar and the input. */
export function Notices({ workspace, halt }: Props): ReactElement {
  const { keeper } = workspace;
  const { remarks } = useStore(workspace);
  const { linkProblem } = useStore(keeper);
  const { hasUnstored, wasForked } = useStore(keeper.shelf);
  const [headline, detail] = halt ? explain(halt) : ['', ''];
  const canWaitLonger = halt?.reason === 'timeout' && halt.seconds < LONG_LIMIT_SECONDS;
  return (
    <>
      {linkProblem && (
        <Notice
          headline={
            linkProblem.during === 'reading'
              ? 'The link could not be opened.'
              : 'The address bar holds no link to this work.'
          }
          detail={excerpt(linkProblem.message, 400)}
          action="Dismiss"
          onAction={() => keeper.dismissLinkProblem()}
        />
      )}
      {hasUnstored && (
        <Notice
          headline="Your latest edits are kept only until this tab closes."
          detail="The browser's storage is full or denied. Delete some drafts, or save your work as files."
          action="Save all"
          onAction={() => saveFolder(workspace)}
        />
      )}
      {wasForked && (
        <Notice
          headline="Another tab has changed this draft."
          detail="Your edits here go into a copy. Both are under Drafts."
          action="Dismiss"
          onAction={() => keeper.shelf.dismissFork()}
        />
      )}
      {remarks.length > 0 && (
        <Notice
          detail={excerpt(remarks.join(' '), 600)}
          action="Dismiss"
          onAction={() => workspace.tell([])}
        />
      )}
      {halt && (
        <Notice
          headline={headline}
          detail={detail}
          action={canWaitLonger ? `Allow ${LONG_LIMIT_SECONDS / 60} minutes` : 'Run again'}
          onAction={() => workspace.session.retry()}
        />
      )}
    </>
  );
}
