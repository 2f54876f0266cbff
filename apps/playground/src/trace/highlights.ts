import type { DecisionProfile, Span, Step, Stretch } from '@jjlab/model';
import { useEffect } from 'react';
import type { Decoration, TextEditor } from '../editors/text-editor';
import type { Run } from '../run/model';
import type { Workspace } from '../state/workspace';

const HEAT_LEVELS = 5;

export function spanOf({ offset, length }: Stretch): Span {
  return { start: offset, end: offset + Math.max(0, length) };
}

/** Decorates an editor that still holds `text`, until the function that this gives is called. */
function paint(
  editor: TextEditor,
  text: string,
  layer: string,
  marks: Decoration[],
  shown?: Span,
): () => void {
  if (editor.text === text) {
    editor.decorate(layer, marks);
    // Each edit gives a new trace, which must not scroll away from the typing.
    if (shown && !editor.monacoEditor.hasTextFocus()) editor.reveal(shown);
  }
  return () => editor.decorate(layer, []);
}

/** Lights up the step's part of the grammar, the input consumed before it, and the input that it looks at. */
export function useStepHighlight(workspace: Workspace, run: Run | undefined, step: Step | undefined): void {
  useEffect(() => {
    if (!run || !step) return undefined;
    const tone =
      step.type === 'error' || (step.type === 'compare' && step.outcome === 'failed') ? 'failed' : '';
    const element = spanOf(step.grammar);
    const inGrammar = [
      { span: element, options: { className: `step-element ${tone}` } },
      { span: { ...element, end: element.start }, options: { linesDecorationsClassName: 'step-arrow' } },
    ];
    const here = { start: step.consumedTo, end: step.consumedTo };
    const token = step.token && spanOf(step.token);
    const inInput: Decoration[] = [
      { span: { start: 0, end: here.end }, options: { className: 'step-consumed' } },
    ];
    if (token) {
      const ahead = { start: here.end, end: Math.max(here.end, token.start) };
      if (step.type !== 'consume') inInput.push({ span: ahead, options: { className: 'step-ahead' } });
      const className = `step-token ${step.type === 'consume' ? 'consumed' : tone}`;
      inInput.push({ span: token, options: { className, showIfCollapsed: true } });
    }
    const undo = [
      paint(workspace.grammarEditor, run.compilation.source.grammar, 'step', inGrammar, element),
      paint(workspace.inputEditor, run.input, 'step', inInput, token ?? here),
    ];
    return () => undo.forEach((it) => it());
  }, [workspace, run, step]);
}

/** From 0 to HEAT_LEVELS. Costs differ by orders of magnitude, so a level is a factor of three. */
export function heatOf(value: number, most: number): number {
  return value <= 0 ? 0 : Math.max(1, HEAT_LEVELS - Math.floor(Math.log(most / value) / Math.log(3)));
}

/** Colours the gutter of each line on which a decision starts, by the highest value among them. */
export function useHeatMap(
  { grammarEditor }: Workspace,
  run: Run,
  decisions: DecisionProfile[] | undefined,
  key: 'reached' | 'totalLookahead' | 'deepestLookahead' | 'rescanned' | 'comparisons',
  title: string,
): void {
  useEffect(() => {
    const sorted = decisions?.filter((it) => it[key] > 0).sort((a, b) => a[key] - b[key]) ?? [];
    const most = sorted.at(-1)?.[key] ?? 0;
    const marks = [...new Map(sorted.map((it) => [it.grammar.line, it])).values()].map((it): Decoration => {
      const options = {
        linesDecorationsClassName: `heat heat-${heatOf(it[key], most)}`,
        linesDecorationsTooltip: `${title}: ${it[key].toLocaleString('en')}`,
      };
      return { span: { start: it.grammar.offset, end: it.grammar.offset }, options };
    });
    return paint(grammarEditor, run.compilation.source.grammar, 'heat', marks);
  }, [grammarEditor, run, decisions, key, title]);
}

export function useDecisionHighlight(
  workspace: Workspace,
  run: Run,
  decision: DecisionProfile | undefined,
): void {
  useEffect(() => {
    if (!decision) return undefined;
    const element = spanOf(decision.grammar);
    const marks = [{ span: element, options: { className: 'step-element' } }];
    return paint(workspace.grammarEditor, run.compilation.source.grammar, 'decision', marks, element);
  }, [workspace, run, decision]);
}
