import { useEffect, useState, useSyncExternalStore, type ReactElement, type ReactNode } from 'react';
import { Group, Panel, Separator, useDefaultLayout } from 'react-resizable-panels';
import { remember, storageOf } from '../state/storage';

const narrowScreen = matchMedia('(max-width: 900px)');

function onScreenChange(listener: () => void): () => void {
  narrowScreen.addEventListener('change', listener);
  return () => narrowScreen.removeEventListener('change', listener);
}

const SIZES = {
  getItem: (key: string): string | null => storageOf('localStorage')?.getItem(`jjlab.${key}`) ?? null,
  setItem: (key: string, value: string): void => remember('localStorage', `jjlab.${key}`, value),
};

/** The props with which a group of panels keeps the sizes that the user gave it. */
function useSizes(
  id: string,
): Pick<ReturnType<typeof useDefaultLayout>, 'defaultLayout' | 'onLayoutChanged'> {
  const { defaultLayout, onLayoutChanged } = useDefaultLayout({
    id,
    storage: SIZES,
    onlySaveAfterUserInteractions: true,
  });
  return { defaultLayout, onLayoutChanged };
}

interface ColumnProps {
  id: string;
  top: ReactNode;
  bottom: ReactNode;
  bottomSize: string;
  label: string;
}

function Column({ id, top, bottom, bottomSize, label }: ColumnProps): ReactElement {
  return (
    <Group orientation="vertical" {...useSizes(id)}>
      <Panel id={`${id}-top`} minSize={100}>
        {top}
      </Panel>
      <Separator className="separator" aria-label={label} />
      <Panel id={`${id}-bottom`} defaultSize={bottomSize} minSize={38}>
        {bottom}
      </Panel>
    </Group>
  );
}

type Panes = Record<'grammar' | 'problems' | 'input' | 'result' | 'views', ReactNode>;

function Columns({ grammar, problems, input, result, views }: Panes): ReactElement {
  return (
    <main>
      <Group {...useSizes('columns')}>
        <Panel id="grammar-column" defaultSize="40%" minSize={240}>
          <Column
            id="grammar"
            top={grammar}
            bottom={problems}
            bottomSize="26%"
            label="Height of the problems"
          />
        </Panel>
        <Separator className="separator" aria-label="Width of the grammar" />
        <Panel id="input-column" defaultSize="27%" minSize={240}>
          <Column id="input" top={input} bottom={result} bottomSize="36%" label="Height of the result" />
        </Panel>
        <Separator className="separator" aria-label="Width of the views" />
        <Panel id="views-column" defaultSize="33%" minSize={240}>
          {views}
        </Panel>
      </Group>
    </main>
  );
}

const SCREENS = ['Grammar', 'Input', 'Views'] as const;

function scrollTo(screen: (typeof SCREENS)[number]): void {
  document.getElementById(`screen-${screen}`)?.scrollIntoView();
}

interface Props extends Panes {
  /** What stands after each name in the bar of a narrow screen. */
  marks: Partial<Record<(typeof SCREENS)[number], ReactNode>>;
  /** Grows with each request to show a view. */
  viewRequests: number;
}

/** Each column fills a screen. An editor takes the swipes that would scroll the page, so a bar leads to each. */
function Screens({ grammar, problems, input, result, views, marks, viewRequests }: Props): ReactElement {
  const [shown, setShown] = useState(0);
  useEffect(() => {
    if (viewRequests > 0) scrollTo('Views');
  }, [viewRequests]);
  return (
    <>
      <main
        className="screens"
        onScroll={({ currentTarget: main }) => setShown(Math.round(main.scrollTop / main.clientHeight))}
      >
        <div id="screen-Grammar">
          {grammar}
          {problems}
        </div>
        <div id="screen-Input">
          {input}
          {result}
        </div>
        <div id="screen-Views">{views}</div>
      </main>
      <nav className="screen-bar" aria-label="Parts of the page">
        {SCREENS.map((screen, index) => (
          <button key={screen} type="button" aria-current={index === shown} onClick={() => scrollTo(screen)}>
            {screen} {marks[screen]}
          </button>
        ))}
      </nav>
    </>
  );
}

/** Three resizable columns, or three screens where the window is narrow. */
export function Layout(props: Props): ReactElement {
  const isNarrow = useSyncExternalStore(onScreenChange, () => narrowScreen.matches);
  return isNarrow ? <Screens {...props} /> : <Columns {...props} />;
}
