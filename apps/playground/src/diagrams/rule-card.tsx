import { railroadSvg, type Leaf, type Rule } from '@jjlab/diagrams';
import { useState, type ReactElement } from 'react';
import { StaleBadge } from '../ui/stale-badge';
import { download } from '../files/download';
import { Railroad } from './railroad';

const USERS_SHOWN = 6;

interface Props {
  rule: Rule;
  maxWidth: number;
  caret: number | undefined;
  onEdit: (offset: number) => void;
  onFollow: (id: string) => void;
}

function Users({ rule: { usedBy }, onFollow }: Pick<Props, 'rule' | 'onFollow'>): ReactElement {
  const [showsAll, setShowsAll] = useState(false);
  const shown = showsAll ? usedBy : usedBy.slice(0, USERS_SHOWN);
  return (
    <p className="rule-users">
      Used by
      {shown.map(({ id, name }) => (
        <button key={id} type="button" onClick={() => onFollow(id)}>
          {name}
        </button>
      ))}
      {shown.length < usedBy.length && (
        <button type="button" className="muted" onClick={() => setShowsAll(true)}>
          and {usedBy.length - shown.length} more
        </button>
      )}
    </p>
  );
}

export function RuleCard({ rule, maxWidth, caret, onEdit, onFollow }: Props): ReactElement {
  const { id, name, type, heading, comments, isStale } = rule;
  const traits = heading && !['TOKEN', name].includes(heading) ? [heading, ...rule.traits] : rule.traits;
  const comment = comments.at(-1);

  function open(leaf: Leaf, inPlace: boolean): void {
    if (leaf.target !== undefined && !inPlace) onFollow(leaf.target);
    else onEdit(isStale ? rule.nameSpan.start : leaf.span.start);
  }

  return (
    <>
      <div className="rule-head">
        <button
          type="button"
          className={`rule-name ${type === 'token' ? 'token-label' : 'node-label'}`}
          title="Find it in the grammar"
          onClick={() => onEdit(rule.nameSpan.start)}
        >
          {name}
        </button>
        {traits.map((trait) => (
          <span key={trait} className="rule-trait">
            {trait}
          </span>
        ))}
        {isStale && <StaleBadge />}
        <button
          type="button"
          className="rule-export"
          aria-label={`Download ${name} as SVG`}
          title="Download as SVG"
          onClick={() => download(`${id}.svg`, railroadSvg(rule))}
        >
          SVG
        </button>
      </div>
      {comment !== undefined && (
        <p className="rule-comment" title={comment}>
          {comment}
        </p>
      )}
      <div className="rule-diagram">
        <Railroad rule={rule} maxWidth={maxWidth} caret={isStale ? undefined : caret} onOpen={open} />
      </div>
      {rule.usedBy.length > 0 && <Users rule={rule} onFollow={onFollow} />}
    </>
  );
}
