import type { Remedy } from '@jjlab/model';
import type { ReactElement } from 'react';
import type { Run } from '../run/model';
import { standInFor } from '../state/java-files';
import { withMain } from '../state/project-edits';
import type { Workspace } from '../state/workspace';

/** Without a remedy, all that can be offered is the settings. */
function offerOf(workspace: Workspace, remedy: Remedy | undefined): [label: string, action: () => void] {
  switch (remedy?.type) {
    case 'answer':
      return [`Answer ${remedy.key}`, () => workspace.addRow('answers', remedy.key)];
    case 'source':
      return [`Add ${remedy.className}.java`, () => workspace.addFile(standInFor(remedy))];
    case 'arguments':
      return ['Give an argument', () => workspace.addRow('arguments')];
    case 'main':
      return [
        `Run ${remedy.className}.main`,
        () => workspace.edit(withMain(workspace.get().project, remedy.className)),
      ];
    case 'entry':
      return ['Give an entry expression', () => workspace.showTab('settings')];
    case undefined:
      return ['Open the settings', () => workspace.showTab('settings')];
  }
}

interface Props {
  workspace: Workspace;
  run: Run;
  remedies?: Remedy[];
}

/** A button for each way to supply missing code. A file that the project has already is not offered. */
export function Remedies({ workspace, run, remedies = [] }: Props): ReactElement {
  const names = Object.keys(run.compilation.source.files ?? {});
  const open = remedies.filter(
    (it) => it.type !== 'source' || !names.some((name) => `/${name}`.endsWith(`/${it.className}.java`)),
  );
  const offers = new Map((open.length > 0 ? open : [undefined]).map((it) => offerOf(workspace, it)));
  return (
    <div className="remedies">
      {[...offers].map(([label, action]) => (
        <button key={label} type="button" className="button" onClick={action}>
          {label}
        </button>
      ))}
    </div>
  );
}
