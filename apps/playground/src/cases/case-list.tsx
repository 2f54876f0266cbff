import type { ReactElement } from 'react';
import { Icon } from '../ui/icon';
import { excerpt } from '../views/text';
import { VirtualList } from '../views/virtual-list';
import { CaseDetail } from './case-detail';
import type { CaseEditor } from './case-editor';
import type { MarkedCase } from './marks';

const ICONS = { passed: 'success', failed: 'error', skipped: 'skipped', waiting: 'waiting' } as const;

interface Props {
  editor: CaseEditor;
  cases: MarkedCase[];
  selected: string | undefined;
}

/** There is at least one case. Until one is chosen, the first that fails is shown. */
export function CaseList({ editor, cases, selected }: Props): ReactElement {
  const chosen = cases.findIndex(({ test }) => test.name === selected);
  const firstFailed = cases.findIndex(({ status }) => status === 'failed');
  const current = chosen < 0 ? Math.max(firstFailed, 0) : chosen;
  return (
    <>
      <div className="case-list" style={{ flexBasis: `${cases.length}lh` }}>
        <VirtualList
          role="listbox"
          label="Cases"
          count={cases.length}
          current={current}
          revealFor={editor}
          onSelect={(line) => editor.select(cases[line].test.name)}
          onKeyDown={({ key }) => {
            if (key === 'Enter') editor.load(cases[current].test);
            if (key === 'Delete') editor.remove(cases[current].test);
          }}
          describe={(line) => {
            const { test, status, isStale } = cases[line];
            return {
              className: `line case-line ${isStale ? 'stale' : ''}`,
              'aria-label': `${test.name}: ${status}${isStale ? ' before the last edit' : ''}`,
              'aria-posinset': line + 1,
              'aria-setsize': cases.length,
              children: (
                <>
                  <Icon name={ICONS[status]} />
                  <span>{excerpt(test.name)}</span>
                  <code className="muted">
                    {excerpt((test.input ?? '').slice(0, 200).replace(/\s+/g, ' '))}
                  </code>
                </>
              ),
            };
          }}
        />
      </div>
      <CaseDetail editor={editor} marked={cases[current]} />
    </>
  );
}
