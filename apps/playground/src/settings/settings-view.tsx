import type { SettingPath, Settings } from '@jjlab/model';
import type { ReactElement } from 'react';
import { type Compilation, withStartProblem } from '../run/model';
import { useStore } from '../state/store';
import type { Workspace } from '../state/workspace';
import type { Section } from './draft';
import { ProgramChoices } from './program-choices';
import { Faults, RowList } from './row-list';
import { StreamChoice } from './stream-choice';

const SECTIONS: Section[] = ['arguments', 'fields', 'answers', 'options'];

interface Props {
  workspace: Workspace;
  compilation: Compilation | undefined;
}

/** What a host program would decide. The start production is chosen above the input. */
export function SettingsView({ workspace, compilation }: Props): ReactElement {
  const { project, draft, newRow } = useStore(workspace);
  const { lexicalState = 'DEFAULT', repeat = false } = project.settings ?? {};
  const allowsJava = compilation?.outline.language !== 'typescript';
  // A state that the grammar has lost stays on offer, beside the error that says so.
  const states = new Set(['DEFAULT', ...(compilation?.outline.states ?? []), lexicalState]);
  const diagnostics = compilation ? withStartProblem(compilation.diagnostics, project, compilation) : [];
  const messagesOf = (isMeant: (path: SettingPath) => boolean): string[] =>
    diagnostics.filter(({ setting }) => setting && isMeant(setting)).map(({ message }) => message);
  const isChoice = ([name]: SettingPath): boolean => name === 'lexicalState' || name === 'stream';
  const change = (settings: Settings): void =>
    workspace.edit({ ...project, settings: { ...project.settings, ...settings } });

  return (
    <div className="pane-body settings">
      <Faults messages={messagesOf((path) => !isChoice(path) && !SECTIONS.some((it) => it === path[0]))} />
      <div className="setting-group">
        <div className="setting-choices">
          <label>
            First lexical state
            <select
              value={lexicalState}
              onChange={({ target: { value } }) =>
                change({ lexicalState: value === 'DEFAULT' ? undefined : value })
              }
            >
              {[...states].map((state) => (
                <option key={state}>{state}</option>
              ))}
            </select>
          </label>
          <StreamChoice stream={project.settings?.stream} onChange={(stream) => change({ stream })} />
          <label>
            <input
              type="checkbox"
              checked={repeat}
              onChange={({ target }) => change({ repeat: target.checked || undefined })}
            />
            Repeat the start production until the input ends
          </label>
        </div>
        {allowsJava && <ProgramChoices settings={project.settings ?? {}} onChange={change} />}
        <Faults messages={messagesOf(isChoice)} />
      </div>
      {SECTIONS.filter((section) => section !== 'answers' || allowsJava || draft.answers.length > 0).map(
        (section) => (
          <RowList
            key={section}
            workspace={workspace}
            section={section}
            rows={draft[section]}
            allowsJava={allowsJava}
            focused={newRow?.section === section ? newRow.index : undefined}
            problemsOf={(key) => messagesOf((path) => path[0] === section && path.at(1) === key)}
          />
        ),
      )}
      <p className="setting-group muted">
        A value is <code>true</code>, <code>false</code>, <code>null</code>, a number or a{' '}
        <code>"string"</code>
        {allowsJava && (
          <>
            , or any Java expression, such as <code>{'new HashSet<>()'}</code>
          </>
        )}
        .
      </p>
    </div>
  );
}
