import { useState, type ReactElement } from 'react';

interface Props {
  label: string;
  name: string;
  onRename: (name: string) => void;
}

/** A name that is edited in place. Enter or leaving keeps the change, and Escape drops it. */
export function NameField({ label, name, onRename }: Props): ReactElement {
  const [typed, setTyped] = useState<string>();
  function keep(): void {
    if (typed !== undefined && typed !== name) onRename(typed);
    setTyped(undefined);
  }
  return (
    <input
      type="text"
      className="name-field"
      aria-label={label}
      title="Rename"
      spellCheck={false}
      value={typed ?? name}
      onChange={({ target }) => setTyped(target.value)}
      onBlur={keep}
      onKeyDown={(event) => {
        if (event.key === 'Enter') keep();
        if (event.key !== 'Escape' || typed === undefined) return;
        // A dialog around it stays open.
        event.preventDefault();
        setTyped(undefined);
      }}
    />
  );
}
