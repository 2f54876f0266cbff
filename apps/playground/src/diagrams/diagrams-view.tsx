import { RAILROAD_CSS } from '@jjlab/diagrams';
import { useMemo, useState, type ReactElement } from 'react';
import type { FeatureProps } from '../feature';
import type { Selection } from '../selection/selection';
import { useStore } from '../state/store';
import { counted } from '../views/text';
import { choices } from './choices';
import { download } from '../files/download';
import { RuleCard } from './rule-card';
import { RuleList, type Destination } from './rule-list';
import { ruleAt, ruleNamed, rulesMatching, rulesOf } from './rules';
import { useReference } from './use-reference';

export function DiagramsView({ workspace, project, selection, links }: FeatureProps): ReactElement {
  const { showsLookaheads } = useStore(choices);
  const { reference, isCurrent, failure } = useReference(project, showsLookaheads);
  const rules = useMemo(() => (reference ? rulesOf(reference) : []), [reference]);
  const [query, setQuery] = useState('');
  const matching = useMemo(() => rulesMatching(rules, query), [rules, query]);
  const [destination, setDestination] = useState<Destination>();
  /** The ids of the rules that links were followed from. */
  const [trail, setTrail] = useState<string[]>([]);
  const caret = isCurrent && selection?.from === 'grammar' ? selection.offset : undefined;

  const [followed, setFollowed] = useState<Selection>();
  if (selection !== followed && isCurrent) {
    setFollowed(selection);
    const linked = [links?.rule, links?.consumer].map((it) => it && ruleNamed(rules, it));
    const rule = caret === undefined ? (linked[0] ?? linked[1]) : ruleAt(rules, caret);
    if (rule) setDestination({ id: rule.id });
  }

  function show(id: string): void {
    const rule = rules.find((it) => it.id === id);
    setQuery('');
    setDestination({ id });
    if (!rule || !isCurrent) return;
    workspace.grammarEditor.select(rule.nameSpan);
    workspace.select({ from: 'grammar', offset: rule.nameSpan.start });
  }

  function goBack(): void {
    show(trail[trail.length - 1]);
    setTrail(trail.slice(0, -1));
  }

  function edit(offset: number): void {
    workspace.grammarEditor.goTo(offset);
    workspace.select({ from: 'grammar', offset });
  }

  function save(format: 'html' | 'bnf'): void {
    import('./export-reference').then(
      ({ exportReference }) => {
        const { name, text } = exportReference(project, format, showsLookaheads);
        download(name, text);
      },
      () => workspace.tell(['A part of the playground could not be loaded. Reload the page, and try again.']),
    );
  }

  if (!reference) return <p className="empty">{failure ?? 'Reading the grammar…'}</p>;
  const errorCount = reference.diagnostics.length;
  return (
    <>
      <style>{RAILROAD_CSS}</style>
      <div className="diagram-tools">
        <button type="button" disabled={trail.length === 0} title="Back to the rule before" onClick={goBack}>
          Back
        </button>
        <input
          type="search"
          aria-label="Find a rule"
          placeholder="Find a rule"
          value={query}
          onChange={({ target }) => setQuery(target.value)}
          onKeyDown={({ key }) => key === 'Enter' && matching.length > 0 && show(matching[0].id)}
        />
        <label title="Draw each LOOKAHEAD on its rail">
          <input
            type="checkbox"
            checked={showsLookaheads}
            onChange={() => choices.change({ showsLookaheads: !showsLookaheads })}
          />
          Lookaheads
        </label>
        <span className="diagram-actions">
          {(['html', 'bnf'] as const).map((format) => (
            <button
              key={format}
              type="button"
              aria-label={`Download the grammar as ${format.toUpperCase()}`}
              title={format === 'html' ? 'Download a reference page' : 'Download plain BNF'}
              disabled={errorCount > 0}
              onClick={() => save(format)}
            >
              {format.toUpperCase()}
            </button>
          ))}
        </span>
      </div>
      <RuleList
        rules={matching}
        query={query}
        destination={destination}
        renderCard={(rule, maxWidth) => (
          <RuleCard
            rule={rule}
            maxWidth={maxWidth}
            caret={caret}
            onEdit={edit}
            onFollow={(id) => {
              setTrail([...trail, rule.id]);
              show(id);
            }}
          />
        )}
      />
      {errorCount > 0 && (
        <p className="view-note warning">
          The grammar has {counted(errorCount, 'syntax error')}, so rules may be missing or stale.
        </p>
      )}
    </>
  );
}
