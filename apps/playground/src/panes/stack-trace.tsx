import { describeFrame, type Failure } from '@jjlab/model';
import { type ReactElement, useState } from 'react';
import type { Run } from '../run/model';
import type { Workspace } from '../state/workspace';
import { counted, excerpt } from '../views/text';

const FIRST_FRAMES = 6;
const MAX_FRAMES = 100;

interface Props {
  workspace: Workspace;
  run: Run;
  error: Failure;
}

/** An exception's class and its frames, each of which leads to its line. */
export function StackTrace({
  workspace,
  run,
  error: { exception, causes = [], stack = [] },
}: Props): ReactElement {
  const [showsAll, setShowsAll] = useState(false);
  const { source, outline } = run.compilation;
  const grammarName = source.fileName ?? `${outline.parserName}.jj`;
  return (
    <>
      {exception && <code>{excerpt(exception, 400)}</code>}
      {stack.slice(0, showsAll ? MAX_FRAMES : FIRST_FRAMES).map((frame, index) => (
        <button key={index} type="button" className="place-button" onClick={() => workspace.goTo(frame)}>
          <code>{excerpt(describeFrame(frame, grammarName), 400)}</code>
        </button>
      ))}
      {!showsAll && stack.length > FIRST_FRAMES && (
        <button type="button" className="text-button" onClick={() => setShowsAll(true)}>
          Show all {counted(stack.length, 'frame')}
        </button>
      )}
      {causes.map((cause, index) => (
        <code key={index}>Caused by: {excerpt(cause, 400)}</code>
      ))}
    </>
  );
}
