import type { ReactNode } from 'react';
import type { Feature, FeatureProps } from '../feature';
import { useStore } from '../state/store';
import { Count } from '../ui/count';
import { Icon } from '../ui/icon';
import { caseEditorOf } from './case-editor';
import { countWith } from './marks';
import { TestsView } from './tests-view';
import './cases.css';

/** The number of cases that fail, or else of those that pass. */
function Badge({ workspace }: FeatureProps): ReactNode {
  const { cases, fault } = useStore(caseEditorOf(workspace).suite);
  const failed = countWith(cases, 'failed');
  const passed = countWith(cases, 'passed');
  const isFine = !fault && failed === 0;
  if (isFine && (passed === 0 || countWith(cases, 'waiting') > 0))
    return <Count count={cases.length || undefined} />;
  return (
    <span
      className={`count case-badge ${cases.some(({ isStale }) => isStale) ? 'stale' : ''}`}
      role="img"
      aria-label={fault ? 'malformed' : isFine ? `${passed} passed` : `${failed} failed`}
    >
      <Icon name={isFine ? 'success' : 'error'} />
      {!fault && (failed || passed)}
    </span>
  );
}

export default {
  views: [{ id: 'tests', title: 'Tests', order: 100, needs: 'grammar', Component: TestsView, Badge }],
  attach: caseEditorOf,
} satisfies Feature;
