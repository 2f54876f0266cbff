import type { Project } from '@jjlab/model';
import { useId, type ReactElement, type ReactNode } from 'react';
import { EditorHost } from '../editors/editor-host';
import { useGrammarMarks } from '../editors/grammar-marks';
import type { Compilation, Run } from '../run/model';
import type { Links } from '../selection/selection';
import { countSettings, type Row } from '../settings/draft';
import { SettingsView } from '../settings/settings-view';
import { fileKindOf, withFileKind, type FileKind } from '../state/project-edits';
import { useStore } from '../state/store';
import type { SourceTab, Workspace } from '../state/workspace';
import { Count } from '../ui/count';
import { Icon } from '../ui/icon';
import { Tabs } from '../ui/tabs';
import { FileView } from './file-view';

const FILE_KINDS: { kind: FileKind; label: string; hint: string }[] = [
  { kind: 'auto', label: 'Auto', hint: 'Use JJTree if the grammar does' },
  { kind: 'jj', label: '.jj', hint: 'Plain JavaCC' },
  { kind: 'jjt', label: '.jjt', hint: 'JJTree' },
];

const LANGUAGE_NAMES = { java: 'Java', typescript: 'TypeScript' };

interface Props {
  workspace: Workspace;
  project: Project;
  compilation: Compilation | undefined;
  run: Run | undefined;
  links: Links | undefined;
}

type PartProps = Pick<Props, 'workspace' | 'project'>;

function KindPicker({ workspace, project }: PartProps): ReactElement {
  return (
    <div className="segments" role="radiogroup" aria-label="Kind of grammar">
      {FILE_KINDS.map(({ kind, label, hint }) => (
        <label key={kind} title={hint}>
          <input
            type="radio"
            name="file-kind"
            checked={kind === fileKindOf(project)}
            onChange={() => workspace.edit(withFileKind(project, kind))}
          />
          {label}
        </label>
      ))}
    </div>
  );
}

/** They stand above the grammar, since its own `options` would mislead without them. */
function Overrides({ workspace, project, rows }: PartProps & { rows: Row[] }): ReactNode {
  const options = Object.entries(project.settings?.options ?? {});
  if (options.length === 0) return null;
  return (
    <div className="overrides">
      Options from the settings:
      {options.map(([name, value]) => (
        <button
          key={name}
          type="button"
          className="badge"
          title="Remove"
          onClick={() =>
            workspace.editRows(
              'options',
              rows.filter((row) => row.name.trim() !== name.trim()),
            )
          }
        >
          {name} = {JSON.stringify(value)} <Icon name="close" />
        </button>
      ))}
    </div>
  );
}

/** All that the parser is made from: the grammar, the settings and further Java files. */
export function GrammarPane({ workspace, project, compilation, run, links }: Props): ReactElement {
  useStore(workspace.examiner);
  const diagnostics = compilation && workspace.examiner.diagnosticsOf(compilation);
  useGrammarMarks(workspace.grammarEditor, compilation, diagnostics, run, links);
  const outline = compilation?.outline;
  const facts = outline && [outline.parserName, LANGUAGE_NAMES[outline.language], outline.jjtree && 'JJTree'];
  const { tab, draft, removedFiles } = useStore(workspace);
  const panelId = useId();
  const fileNames = Object.keys(project.files ?? {});
  const fileName = fileNames.find((name) => tab === `file:${name}`);
  const tabs: { id: SourceTab; title: string; badge?: ReactNode }[] = [
    { id: 'grammar', title: 'Grammar' },
    {
      id: 'settings',
      title: 'Settings',
      badge: <Count count={countSettings(project.settings) || undefined} />,
    },
    ...fileNames.map((name) => ({ id: `file:${name}` as const, title: name.replace(/^.*\//, '') })),
  ];
  const removed = removedFiles.at(-1);
  return (
    <section className="pane" aria-label="Grammar">
      <div className="pane-header">
        <Tabs
          label="Sources"
          tabs={tabs}
          current={tab}
          panelId={panelId}
          onChange={(id) => workspace.showTab(id)}
        />
        {outline?.language !== 'typescript' && (
          <button
            type="button"
            className="icon-button"
            aria-label="Add a Java file"
            title="Add a Java file"
            onClick={() => workspace.addFile({ name: 'Helper.java', text: '' })}
          >
            <Icon name="add" />
          </button>
        )}
        {tab === 'grammar' && (
          <>
            <button
              type="button"
              className="icon-button"
              aria-label="Format the grammar"
              title="Format the grammar"
              onClick={() => workspace.grammarEditor.run('editor.action.formatDocument')}
            >
              <Icon name="format" />
            </button>
            <span className="spacer" />
            <span className="facts">{facts?.filter(Boolean).join(' · ')}</span>
            <KindPicker workspace={workspace} project={project} />
          </>
        )}
      </div>
      {removed && (
        <div className="overrides">
          {removed.name} was removed.
          <button type="button" className="text-button" onClick={() => workspace.restoreFile(removed)}>
            Undo
          </button>
          <button type="button" className="text-button" onClick={() => workspace.forgetFile(removed)}>
            Dismiss
          </button>
        </div>
      )}
      <div
        id={panelId}
        className="source-panel"
        role="tabpanel"
        aria-label={tabs.find(({ id }) => id === tab)?.title}
      >
        <div inert={tab !== 'grammar'}>
          <Overrides workspace={workspace} project={project} rows={draft.options} />
          <EditorHost editor={workspace.grammarEditor} />
        </div>
        {tab === 'settings' && (
          <div className="over">
            <SettingsView workspace={workspace} compilation={compilation} />
          </div>
        )}
        {fileName !== undefined && (
          <section className="over" aria-label="Java file">
            <FileView
              key={fileNames.indexOf(fileName)}
              workspace={workspace}
              project={project}
              name={fileName}
              run={run}
              compilation={compilation}
            />
          </section>
        )}
      </div>
    </section>
  );
}
