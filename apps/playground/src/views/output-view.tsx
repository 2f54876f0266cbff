import type { ReactElement } from 'react';
import type { Run } from '../run/model';

export function OutputView({ run: { output, compilation } }: { run: Run }): ReactElement {
  if (output === '') {
    return (
      <p className="empty">
        Nothing was printed. What actions write with{' '}
        <code>{compilation.outline.language === 'java' ? 'System.out' : 'console.log'}</code> appears here.
      </p>
    );
  }
  return (
    <pre className="output" tabIndex={0}>
      {output}
    </pre>
  );
}
