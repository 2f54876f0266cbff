import { useSyncExternalStore, type ReactElement, type ReactNode } from 'react';
import { Group, Panel, Separator } from 'react-resizable-panels';

const narrowScreen = matchMedia('(max-width: 900px)');

function onScreenChange(listener: () => void): () => void {
  narrowScreen.addEventListener('change', listener);
  return () => narrowScreen.removeEventListener('change', listener);
}

interface ColumnProps {
  top: ReactNode;
  bottom: ReactNode;
  bottomSize: string;
  label: string;
}

function Column({ top, bottom, bottomSize, label }: ColumnProps): ReactElement {
  return (
    <Group orientation="vertical">
      <Panel minSize={100}>{top}</Panel>
      <Separator className="separator" aria-label={label} />
      <Panel defaultSize={bottomSize} minSize={38}>
        {bottom}
      </Panel>
    </Group>
  );
}

type Props = Record<'grammar' | 'problems' | 'input' | 'result' | 'views', ReactNode>;

/** Three resizable columns, or one that scrolls where the screen is narrow. */
export function Layout({ grammar, problems, input, result, views }: Props): ReactElement {
  const isNarrow = useSyncExternalStore(onScreenChange, () => narrowScreen.matches);
  if (isNarrow) {
    return (
      <main className="stacked">
        {grammar}
        {problems}
        {input}
        {result}
        {views}
      </main>
    );
  }
  return (
    <main>
      <Group>
        <Panel defaultSize="42%" minSize={240}>
          <Column top={grammar} bottom={problems} bottomSize="18%" label="Height of the problems" />
        </Panel>
        <Separator className="separator" aria-label="Width of the grammar" />
        <Panel defaultSize="29%" minSize={240}>
          <Column top={input} bottom={result} bottomSize="36%" label="Height of the result" />
        </Panel>
        <Separator className="separator" aria-label="Width of the views" />
        <Panel defaultSize="29%" minSize={240}>
          {views}
        </Panel>
      </Group>
    </main>
  );
}
