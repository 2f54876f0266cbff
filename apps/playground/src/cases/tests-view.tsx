import { useEffect, useState, type FormEvent, type ReactElement, type ReactNode } from 'react';
import { EditorHost } from '../editors/editor-host';
import type { FeatureProps } from '../feature';
import { pickFiles } from '../files/open-files';
import { saveTests } from '../files/save-files';
import { useStore } from '../state/store';
import { excerpt } from '../views/text';
import { caseEditorOf, type CaseEditor, type Pin } from './case-editor';
import { CaseList } from './case-list';
import { CoverageBar } from './coverage-bar';
import { canAccept, countWith, type MarkedCase } from './marks';

const PINS: Record<Pin, string> = {
  result: 'This result',
  tokens: 'These tokens',
  accepts: 'Acceptance',
  rejects: 'Rejection',
};

function SaveForm({ editor, input }: { editor: CaseEditor; input: string }): ReactElement {
  const [name, setName] = useState('');
  const [pin, setPin] = useState<Pin>('result');
  function save(event: FormEvent): void {
    event.preventDefault();
    editor.save(
      name.trim() || excerpt(input.slice(0, 400).trim().replace(/\s+/g, ' '), 40) || 'no input',
      pin,
    );
    setName('');
  }
  return (
    <form className="case-form setting-row" onSubmit={save}>
      <input
        type="text"
        aria-label="Name of a new case"
        placeholder="Case name"
        value={name}
        onChange={({ target }) => setName(target.value)}
      />
      <select
        aria-label="What the case expects"
        title="What the case expects"
        value={pin}
        onChange={({ target }) => setPin(target.value as Pin)}
      >
        {Object.entries(PINS).map(([value, title]) => (
          <option key={value} value={value}>
            {title}
          </option>
        ))}
      </select>
      <button type="submit" className="button">
        Save input
      </button>
    </form>
  );
}

function Tally({ editor, cases }: { editor: CaseEditor; cases: MarkedCase[] }): ReactElement {
  const counts = (['failed', 'passed', 'skipped', 'waiting'] as const)
    .map((status) => [countWith(cases, status), status] as const)
    .filter(([count]) => count > 0);
  // A rejection usually means that the grammar broke, so each is accepted on its own.
  const acceptable = cases.filter((it) => canAccept(it) && it.outcome?.became !== 'rejected');
  return (
    <>
      <span role="status">{counts.map((parts) => parts.join(' ')).join(', ')}</span>
      {acceptable.length > 1 && (
        <button type="button" className="text-button" onClick={() => editor.accept(acceptable)}>
          Accept {acceptable.length}
        </button>
      )}
    </>
  );
}

function Offer({
  text,
  action,
  onAction,
}: {
  text: string;
  action: string;
  onAction: () => void;
}): ReactNode {
  return (
    <p className="undo-bar">
      <span>{excerpt(text, 300)}</span>
      <button type="button" className="text-button" onClick={onAction}>
        {action}
      </button>
    </p>
  );
}

export function TestsView({ workspace, project, state }: FeatureProps): ReactElement {
  const editor = caseEditorOf(workspace);
  const { selected, showsText: wantsText, undo, setAside } = useStore(editor);
  const { cases, fault, isHeld, wantsCoverage, coverage } = useStore(editor.suite);
  // A faulty file can be mended only as text, which then stays in sight.
  useEffect(() => fault && editor.showText(true), [editor, fault]);
  const showsText = wantsText || fault !== undefined;

  return (
    <>
      {!showsText && <SaveForm editor={editor} input={project.input ?? ''} />}
      <div className="view-tools case-tools">
        <Tally editor={editor} cases={cases} />
        <div>
          <label>
            <input
              type="checkbox"
              checked={wantsCoverage}
              onChange={({ target }) => editor.suite.showCoverage(target.checked)}
            />
            Coverage
          </label>
          <button type="button" disabled={fault !== undefined} onClick={() => editor.showText(!showsText)}>
            {showsText ? 'Show as list' : 'Edit as text'}
          </button>
          <button type="button" onClick={() => pickFiles(workspace, 'tests')}>
            Import
          </button>
          <button type="button" disabled={!project.tests} onClick={() => saveTests(workspace)}>
            Export
          </button>
        </div>
      </div>
      {coverage && (
        <CoverageBar
          editor={workspace.grammarEditor}
          coverage={coverage}
          isStale={coverage.text !== project.grammar}
        />
      )}
      {isHeld && (
        <Offer
          text="The page ended abruptly while cases ran."
          action="Run them"
          onAction={() => editor.suite.runAgain()}
        />
      )}
      {undo && undo.after === project.tests && (
        <Offer text={undo.message} action="Undo" onAction={() => editor.undo()} />
      )}
      {setAside && (
        <Offer
          text="A case took the place of your input."
          action="Bring it back"
          onAction={() => editor.restoreInput()}
        />
      )}
      {cases.length > 0 && state.compilation?.runnable === false && (
        <p className="view-note warning">The cases run again once the grammar has no errors.</p>
      )}
      {showsText ? (
        <EditorHost editor={editor.textEditor} />
      ) : cases.length > 0 ? (
        <CaseList editor={editor} cases={cases} selected={selected} />
      ) : (
        <p className="empty">
          Save the input as a case, and it is checked again on each edit of the grammar. Cases travel in the
          link, and export to a file for <code>jjlab test</code>.
        </p>
      )}
      {fault && (
        <p className="view-note error">
          Line {fault.line}: {excerpt(fault.message, 400)}
        </p>
      )}
    </>
  );
}
