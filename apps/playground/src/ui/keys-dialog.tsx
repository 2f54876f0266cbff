import type { ReactElement } from 'react';
import { Dialog } from './dialog';
import { COMMAND } from './keys';

const KEYS: Record<string, [keys: string, does: string][]> = {
  Anywhere: [
    ['F6, Shift+F6', 'Go to the next or the previous pane'],
    [`${COMMAND}O`, 'Open files'],
    [`${COMMAND}S`, 'Save the grammar as a file'],
  ],
  'In a view': [
    ['↑ ↓ Home End', 'Move the selection'],
    ['← → Enter', 'Collapse and expand'],
    [`${COMMAND}F`, 'Search'],
    ['Enter, Shift+Enter', 'Go to the next or the previous match'],
  ],
  'In the trace': [
    ['↓ ↑', 'Step into, or back'],
    ['→ ←', 'Step over, forward or back'],
    ['O', 'Step out'],
    ['C, Shift+C', 'Go to the next or the previous breakpoint'],
  ],
  'In the grammar': [
    ['F12, Shift+F12', 'Go to the definition, or to the references'],
    ['F2', 'Rename'],
    [`${COMMAND}.`, 'Offer quick fixes'],
    ['Shift+Alt+H', 'Show callers and callees'],
    [`${COMMAND}/`, 'Comment lines out, or in'],
  ],
  'In an editor': [
    ['Ctrl+Space', 'Complete; in the input, list the tokens that may come next'],
    ['F9', 'Set or remove a breakpoint'],
    ['F8', 'Go to the next problem'],
    ['Alt+Z', 'Wrap long lines, or stop wrapping'],
    ['F1', 'List all commands'],
    [`${COMMAND}F`, 'Find and replace'],
  ],
};

export function KeysDialog({ onClose }: { onClose: () => void }): ReactElement {
  return (
    <Dialog title="Keys" onClose={onClose}>
      <table className="keys">
        {Object.entries(KEYS).map(([where, rows]) => (
          <tbody key={where}>
            <tr>
              <th colSpan={2}>{where}</th>
            </tr>
            {rows.map(([keys, does]) => (
              <tr key={keys}>
                <td>
                  <kbd>{keys}</kbd>
                </td>
                <td>{does}</td>
              </tr>
            ))}
          </tbody>
        ))}
      </table>
    </Dialog>
  );
}
