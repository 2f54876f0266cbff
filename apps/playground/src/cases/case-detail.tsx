import { diffLines, sectionLines } from '@jjlab/golden';
import { countMissing } from '@jjlab/model';
import { useMemo, type ReactElement } from 'react';
import { Icon } from '../ui/icon';
import { NameField } from '../ui/name-field';
import { counted, excerpt } from '../views/text';
import type { CaseEditor } from './case-editor';
import { reasonToSkip } from './case-queue';
import { canAccept, type MarkedCase } from './marks';

const MAX_LINES = 400;
const MAX_MESSAGES = 20;
const CHANGES: Record<string, string | undefined> = { '-': 'removed', '+': 'added' };

function Lines({ label, lines, isDiff }: { label: string; lines: string[]; isDiff?: boolean }): ReactElement {
  return (
    <>
      <h3>
        {label}
        {isDiff && <span className="muted">− expected, + now</span>}
      </h3>
      <pre className="case-lines" role="group" aria-label={label} tabIndex={0}>
        {lines.slice(0, MAX_LINES).map((line, index) => (
          <span key={index} className={isDiff ? CHANGES[line[0]] : undefined}>
            {line
              .split('\t')
              .map((part) => excerpt(part, 400))
              .join('\t')}
            {'\n'}
          </span>
        ))}
        {lines.length > MAX_LINES && `… and ${counted(lines.length - MAX_LINES, 'more line')}`}
      </pre>
    </>
  );
}

function Findings({ marked: { test, outcome, status } }: { marked: MarkedCase }): ReactElement {
  const expected = useMemo(() => test.expectations.flatMap(sectionLines), [test]);
  // One diff of all the sections shows just what accepting would change.
  const diff = useMemo(
    () => outcome?.actual && diffLines(expected, outcome.actual.flatMap(sectionLines)),
    [expected, outcome],
  );
  const isBlank = expected.length === 0 && diff !== undefined;
  return (
    <>
      {status === 'skipped' && <p className="view-note">Skipped. {excerpt(reasonToSkip(test) ?? '', 400)}</p>}
      {outcome?.mismatches.slice(0, MAX_MESSAGES).map(({ message, error }, index) => (
        <p key={index} className="view-note error">
          {isBlank ? 'Nothing is expected yet.' : excerpt(message, 400)}
          {error && ` At ${error.line}:${error.column}: ${excerpt(error.message.replace(/\s+/g, ' '), 400)}`}
          {error?.exception && ` (${excerpt(error.exception, 400)})`}
        </p>
      ))}
      {outcome?.assumptions.slice(0, MAX_MESSAGES).map(({ file, line, message }, index) => (
        <p key={index} className="view-note warning">
          Assumed on line {line} of {file ?? 'the grammar'}: {excerpt(message, 400)}
        </p>
      ))}
      {outcome && outcome.skipped.length > 0 && (
        <p className="view-note warning">
          It ran without {countMissing(outcome.skipped)}. Load the case to see what is missing.
        </p>
      )}
      {diff && <Lines label="Difference" lines={diff} isDiff />}
      {test.input !== undefined && <Lines label="Input" lines={test.input.replace(/\n$/, '').split('\n')} />}
      {!diff && expected.length > 0 && <Lines label="Expected" lines={expected} />}
    </>
  );
}

export function CaseDetail({ editor, marked }: { editor: CaseEditor; marked: MarkedCase }): ReactElement {
  const { test, status, outcome } = marked;
  return (
    <section className="case-detail" aria-label="Selected case">
      <div className="case-head">
        <NameField
          key={test.name}
          label="Name of the case"
          name={test.name}
          onRename={(name) => editor.rename(test, name)}
        />
        {status === 'failed' && outcome?.actual && (
          <button
            type="button"
            className="button"
            title="Expect what the grammar does now"
            disabled={!canAccept(marked)}
            onClick={() => editor.accept([marked])}
          >
            {outcome.became === 'rejected' ? 'Accept the rejection' : 'Accept'}
          </button>
        )}
        {test.input !== undefined && (
          <button
            type="button"
            className="button"
            title="Put it in the input pane"
            onClick={() => editor.load(test)}
          >
            Load
          </button>
        )}
        <button
          type="button"
          className="icon-button"
          aria-label="Delete the case"
          title="Delete"
          onClick={() => editor.remove(test)}
        >
          <Icon name="trash" />
        </button>
      </div>
      <div className="case-findings">
        <Findings marked={marked} />
      </div>
    </section>
  );
}
