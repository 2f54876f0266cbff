import { useEffect, useRef, useState, type ReactElement } from 'react';

const OUTCOME_MILLISECONDS = 2500;

interface Props {
  /** Such as "short link". */
  name: string;
  link: string;
}

/** Its button takes the focus when it appears. */
export function LinkField({ name, link }: Props): ReactElement {
  const field = useRef<HTMLInputElement>(null);
  const [outcome, setOutcome] = useState<string>();
  useEffect(() => {
    if (!outcome) return;
    const timer = setTimeout(() => setOutcome(undefined), OUTCOME_MILLISECONDS);
    return () => clearTimeout(timer);
  }, [outcome]);

  async function copy(): Promise<void> {
    try {
      await navigator.clipboard.writeText(link);
      setOutcome('Copied');
    } catch {
      // Over plain http there is no such clipboard. If the old way fails too, the link is at least selected.
      field.current?.select();
      setOutcome(document.execCommand('copy') ? 'Copied' : 'Could not copy');
    }
  }

  return (
    <div className="share-row">
      <input
        ref={field}
        aria-label={`The ${name}`}
        readOnly
        value={link}
        onFocus={({ target }) => target.select()}
      />
      <button
        type="button"
        className="button primary"
        aria-live="polite"
        autoFocus
        data-first
        onClick={() => void copy()}
      >
        {outcome ?? `Copy ${name}`}
      </button>
    </div>
  );
}
