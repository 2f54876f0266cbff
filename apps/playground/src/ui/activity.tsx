import { useEffect, useState, type ReactElement, type ReactNode } from 'react';

/** Most work ends sooner, so typing does not make it flicker. */
const DELAY_MILLISECONDS = 500;

/** A sign of work under way. Nothing is animated while it is hidden, since each frame takes time from that work. */
export function Activity({
  className = '',
  children,
}: {
  className?: string;
  children: ReactNode;
}): ReactElement {
  const [isShown, setShown] = useState(false);
  useEffect(() => {
    const timer = setTimeout(() => setShown(true), DELAY_MILLISECONDS);
    return () => clearTimeout(timer);
  }, []);
  return (
    <span className={`activity ${className}`} style={{ visibility: isShown ? undefined : 'hidden' }}>
      {isShown && <span className="spinner" />}
      {children}
    </span>
  );
}
