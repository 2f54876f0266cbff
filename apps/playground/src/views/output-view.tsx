import type { ReactElement } from 'react';
import type { Run } from '../run/model';
import { withMain } from '../state/project-edits';
import type { Workspace } from '../state/workspace';

export function OutputView({ run, workspace }: { run: Run; workspace: Workspace }): ReactElement {
  const { output, errorOutput = '', status, compilation } = run;
  const { language, main } = compilation.outline;
  if (output === '' && errorOutput === '' && !status) {
    return (
      <p className="empty">
        Nothing was printed. What actions write with{' '}
        <code>{language === 'java' ? 'System.out' : 'console.log'}</code> appears here.
        {main !== undefined && (
          <>
            {' '}
            The grammar has a <code>main</code>, which was not run.{' '}
            <button
              type="button"
              className="button"
              onClick={() => workspace.edit(withMain(workspace.get().project, main))}
            >
              Run {main}.main
            </button>
          </>
        )}
      </p>
    );
  }
  return (
    <pre className="output" tabIndex={0}>
      {output}
      {errorOutput !== '' && <Aside title="Standard error">{errorOutput}</Aside>}
      {Boolean(status) && <Aside title={`Exit status ${status}`} />}
    </pre>
  );
}

function Aside({ title, children }: { title: string; children?: string }): ReactElement {
  return (
    <span className="output-aside">
      <b className="muted">{title}</b>
      {children && `\n${children}`}
    </span>
  );
}
