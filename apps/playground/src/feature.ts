// The contract between the shell and a feature. Each `src/<name>/feature.tsx` default-exports a `Feature`, and
// `features.ts` finds it: nothing needs registering. A feature imports its own style sheet.
//
// What the `Workspace` offers a feature:
//
//   get(), subscribe()           the project, the selection and the current view; in React, `useStore(workspace)`
//   session                      a store of the compilation and the run, likewise
//   examiner                     a store of the costly checks; `diagnosticsOf(compilation)` is the fullest list so far
//   language.ask(service, ...)   asks the editor services about the grammar, in their worker
//   select(selection)            sets the linked selection, from which all panes derive their highlights
//   showView(id)                 brings a view to the front, on a narrow screen too
//   grammarEditor, inputEditor   `TextEditor`s, which speak in offsets:
//     decorate(layer, list)        replaces one layer of decorations; name the layer after the feature
//                                  (both have a glyph margin, for `glyphMarginClassName`)
//     onGutterClick, onSelect      a click on a line's glyph margin; the caret or the selection moved
//     reveal(span), select(span)   scroll to a span, or select it too, without taking the focus
//     goTo(offset)                 shows the editor and puts the caret there
//     monacoEditor                 Monaco itself, for all else
//
// Offsets hold only for the text that they came from. Compare `run.input` or `compilation.source.grammar` with
// `editor.text` before decorating.
import type { Project } from '@jjlab/model';
import type { ComponentType } from 'react';
import type { Run, SessionState } from './run/model';
import type { Links, Selection } from './selection/selection';
import type { Workspace } from './state/workspace';

/** What every component of a feature is given. */
export interface FeatureProps {
  workspace: Workspace;
  /** As it stands in the editors, which can be ahead of `state`. */
  project: Project;
  state: SessionState;
  /** What the user last pointed at. An edit clears it. */
  selection: Selection | undefined;
  /** The selection as each pane shows it. There is none without a run of the present input. */
  links: Links | undefined;
}

export interface RunProps extends FeatureProps {
  run: Run;
}

export interface SelectionProps extends RunProps {
  links: Links;
  /** The selected row of `run[view]`, where `view` is the list that is on screen. */
  view: 'tree' | 'tokens' | 'ast';
  row: number;
}

interface ViewTab {
  /** For `workspace.showView`. */
  id: string;
  /** One or two short words. */
  title: string;
  /** Tabs are sorted by it: Tree 10, Tokens 20, AST 30, Output 40, Tests 100. */
  order: number;
  /** Stands after the title, also while the view is hidden. A count goes in `<span className="count">`. */
  Badge?: ComponentType<FeatureProps>;
}

/**
 * A tab of the views pane. Its component is mounted only while the tab is shown, in a column flexbox that fills the
 * pane, and scrolls its own content. State that must outlast a change of tab belongs in a `Store`.
 */
export type View = ViewTab &
  (
    | {
        /** The shell says why there is no run yet, and marks a stale one. */
        needs: 'run';
        Component: ComponentType<RunProps>;
      }
    | {
        /** Always shown. `state.compilation` is missing at first, and can have errors. */
        needs: 'grammar';
        Component: ComponentType<FeatureProps>;
      }
  );

export interface Feature {
  views?: View[];
  /** Shown in the Result pane, under the message of a run that has an `error`. */
  BesideFailure?: ComponentType<RunProps>;
  /** Shown in a bar under the Tree, the Tokens and the AST while a row is selected. A button or two fit. */
  BesideSelection?: ComponentType<SelectionProps>;
  /** Called once, before the first render. The workspace lives as long as the page. */
  attach?: (workspace: Workspace) => void;
}
