import type { ReactElement, ReactNode } from 'react';

interface Props {
  title: string;
  /** Stands in the header, after the title. */
  tools?: ReactNode;
  children: ReactNode;
}

export function Pane({ title, tools, children }: Props): ReactElement {
  return (
    <section className="pane" aria-label={title}>
      <div className="pane-header">
        <h2>{title}</h2>
        {tools}
      </div>
      {children}
    </section>
  );
}
