import { useEffect } from 'react';
import type { Run } from '../run/model';
import type { Links } from '../selection/selection';
import type { Decoration, Marker, TextEditor } from './text-editor';
import { tokenColors } from './token-colors';

/** Only what is in or near the viewport is decorated, so the length of the input costs nothing. */
const VIEWPORT_MARGIN = 500;
const MAX_DECORATIONS = 10_000;

function colorDecorations(editor: TextEditor, { tokens }: Run, colors: string[]): Decoration[] {
  const { start, end } = editor.visibleSpan();
  const first = tokens.firstEndingAfter(start - VIEWPORT_MARGIN);
  const last = Math.min(tokens.size, first + MAX_DECORATIONS) - 1;
  const decorations: Decoration[] = [];
  for (let row = first; row <= last && tokens.start(row) < end + VIEWPORT_MARGIN; row++) {
    decorations.push({ span: tokens.span(row), options: { inlineClassName: colors[tokens.kind(row)] } });
  }
  return decorations;
}

function selectionDecorations(editor: TextEditor, { inputSpans }: Links): Decoration[] {
  const { start, end } = editor.visibleSpan();
  return inputSpans
    .filter((span) => span.end >= start - VIEWPORT_MARGIN && span.start <= end + VIEWPORT_MARGIN)
    .slice(0, MAX_DECORATIONS)
    .map((span) => ({ span, options: { className: 'linked', showIfCollapsed: true } }));
}

function markersOf({ error, unread }: Run): Marker[] {
  if (error) {
    const span = { start: error.offset, end: error.offset + error.length };
    return [{ span, severity: 'error', message: error.message }];
  }
  if (!unread) return [];
  const span = { start: unread.offset, end: unread.offset + unread.length };
  return [{ span, severity: 'warning', message: 'The parse ended before this text.' }];
}

/** Paints a layer now and after each scroll, as long as the editor holds the text that the run was of. */
function paintViewport(editor: TextEditor, run: Run, layer: string, paint: () => Decoration[]): () => void {
  const repaint = (): void => {
    if (run.input === editor.text) editor.decorate(layer, paint());
  };
  let frame = 0;
  const subscription = editor.onViewportChange(() => {
    cancelAnimationFrame(frame);
    frame = requestAnimationFrame(repaint);
  });
  repaint();
  return () => {
    subscription.dispose();
    cancelAnimationFrame(frame);
  };
}

/** Colours the input by token, and shows its error and the selection. */
export function useInputMarks(editor: TextEditor, run: Run | undefined, links: Links | undefined): void {
  useEffect(() => {
    if (!run) return editor.decorate('colors', []);
    if (run.input === editor.text) editor.setMarkers(markersOf(run));
    const colors = tokenColors(run.compilation.outline);
    return paintViewport(editor, run, 'colors', () => colorDecorations(editor, run, colors));
  }, [editor, run]);

  useEffect(() => {
    if (!run || !links) return;
    if (links.from !== 'input' && links.inputSpans.length > 0) editor.reveal(links.inputSpans[0]);
    const stopPainting = paintViewport(editor, run, 'selection', () => selectionDecorations(editor, links));
    return () => {
      stopPainting();
      editor.decorate('selection', []);
    };
  }, [editor, run, links]);
}
