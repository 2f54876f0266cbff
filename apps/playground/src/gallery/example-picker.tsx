import { GALLERY } from '@jjlab/grammars';
import type { Project } from '@jjlab/model';
import { useRef, useState, type ReactElement } from 'react';
import type { Workspace } from '../state/workspace';
import { exampleIdOf, loadExample } from './examples';
import './gallery.css';

const ENTRIES = Object.values(GALLERY).flat();

interface Props {
  workspace: Workspace;
  project: Project;
}

export function ExamplePicker({ workspace, project }: Props): ReactElement {
  const [loading, setLoading] = useState<string>();
  const latest = useRef<string>(undefined);
  const id = loading ?? exampleIdOf(project);
  const shown = ENTRIES.find((it) => it.id === id);

  async function open(chosen: string): Promise<void> {
    setLoading((latest.current = chosen));
    const example = await loadExample(chosen).catch(() => undefined);
    if (chosen !== latest.current) return;
    setLoading(undefined);
    if (!example)
      return workspace.tell(['The example could not be loaded. Check the connection, and reload the page.']);
    workspace.open({ project: example });
    // An example's comments are there to be read.
    workspace.grammarEditor.setWrapping(true);
    workspace.inputEditor.setWrapping(!ENTRIES.find((it) => it.id === chosen)?.hasColumns);
  }

  return (
    <>
      <select
        className="examples"
        aria-label="Examples"
        aria-busy={loading !== undefined}
        value={shown?.id ?? ''}
        onChange={({ target }) => void open(target.value)}
      >
        <option value="" disabled hidden>
          Examples…
        </option>
        {Object.entries(GALLERY).map(([group, entries]) => (
          <optgroup key={group} label={group}>
            {entries.map(({ id, title, shows }) => (
              <option key={id} value={id} title={shows}>
                {title}
              </option>
            ))}
          </optgroup>
        ))}
      </select>
      {shown && <span className="facts example-facts">{shown.shows}</span>}
    </>
  );
}
