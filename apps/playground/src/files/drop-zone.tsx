import { useEffect, useState, type ReactNode } from 'react';
import type { Workspace } from '../state/workspace';
import { openFiles } from './open-files';

function isOverInput({ target }: DragEvent): boolean {
  return target instanceof Element && target.closest('.pane[aria-label="Input"]') !== null;
}

/** Takes files that are dropped anywhere on the page, and says beforehand what a drop would do. */
export function DropZone({ workspace }: { workspace: Workspace }): ReactNode {
  const [over, setOver] = useState<'page' | 'input'>();
  useEffect(() => {
    function handle(event: DragEvent): void {
      if (!event.dataTransfer?.types.includes('Files')) return;
      // Otherwise Monaco would insert the file's name, or the browser would leave the page.
      event.preventDefault();
      event.stopPropagation();
      setOver(event.type !== 'dragover' ? undefined : isOverInput(event) ? 'input' : 'page');
      if (event.type !== 'drop') return;
      const files = [...event.dataTransfer.files];
      const isInput = isOverInput(event) && files.length === 1 && !/\.(jjt?|jjtest)$/i.test(files[0].name);
      void openFiles(workspace, files, isInput ? 'input' : undefined);
    }
    const listening = new AbortController();
    for (const type of ['dragover', 'dragleave', 'drop'] as const) {
      window.addEventListener(type, handle, { capture: true, signal: listening.signal });
    }
    return () => listening.abort();
  }, [workspace]);

  if (!over) return null;
  return (
    <div className="drop-zone">
      <p>
        {over === 'input'
          ? 'Drop to parse this file'
          : 'Drop a grammar, an input, tests, settings or Java files'}
      </p>
    </div>
  );
}
