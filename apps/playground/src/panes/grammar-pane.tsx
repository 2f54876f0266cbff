import type { Project } from '@jjlab/project';
import type { ReactElement } from 'react';
import { EditorHost } from '../editors/editor-host';
import { useGrammarMarks } from '../editors/grammar-marks';
import type { Compilation, Run } from '../run/model';
import type { Links } from '../selection/selection';
import { fileKindOf, withFileKind, withoutOption, type FileKind } from '../state/project-edits';
import type { Workspace } from '../state/workspace';
import { Icon } from '../ui/icon';
import { Pane } from '../ui/pane';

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

export function GrammarPane({ workspace, project, compilation, run, links }: Props): ReactElement {
  useGrammarMarks(workspace.grammarEditor, compilation, run, links);
  const outline = compilation?.outline;
  const facts = outline && [outline.parserName, LANGUAGE_NAMES[outline.language], outline.jjtree && 'JJTree'];
  const options = Object.entries(project.settings?.options ?? {});
  const tools = (
    <>
      <span className="facts">{facts?.filter(Boolean).join(' · ')}</span>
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
    </>
  );
  return (
    <Pane title="Grammar" tools={tools}>
      {options.length > 0 && (
        <div className="overrides">
          Options set by the link:
          {options.map(([name, value]) => (
            <button
              key={name}
              type="button"
              className="badge"
              title="Remove"
              onClick={() => workspace.edit(withoutOption(project, name))}
            >
              {name} = {JSON.stringify(value)} <Icon name="close" />
            </button>
          ))}
        </div>
      )}
      <EditorHost editor={workspace.grammarEditor} />
    </Pane>
  );
}
