import type { Span } from '@jjlab/model';
import type { editor } from 'monaco-editor/editor';
import { monaco } from '../editors/monaco';
import type { TextEditor } from '../editors/text-editor';
import { Store } from '../state/store';

/** The breakpoints of one editor. They are decorations, and so move with the edits. */
export class BreakpointSet extends Store<{ count: number }> {
  private readonly marks: editor.IEditorDecorationsCollection;

  /** A breakpoint covers a whole line of the grammar, and one character of the input. */
  constructor(
    private readonly text: TextEditor,
    private readonly covers: 'line' | 'character',
  ) {
    super({ count: 0 });
    const { monacoEditor } = text;
    this.marks = monacoEditor.createDecorationsCollection();
    text.onGutterClick((line) => this.toggleLine(line));
    monacoEditor.addAction({
      id: 'jjlab.toggleBreakpoint',
      label: 'Toggle Breakpoint',
      keybindings: [monaco.KeyCode.F9],
      contextMenuGroupId: 'navigation',
      run: () => this.toggleAtCaret(),
    });
    monacoEditor.onDidChangeModelContent(({ isFlush }) => isFlush && this.clear());
  }

  get spans(): Span[] {
    const { lines } = this.text;
    return this.places.map(({ line, column }) => {
      const start = lines.offsetAt(line, this.covers === 'line' ? 1 : column);
      return { start, end: start + (this.covers === 'line' ? lines.lineText(line).length : 1) };
    });
  }

  clear(): void {
    this.show([]);
  }

  private get places(): { line: number; column: number }[] {
    return this.marks.getRanges().map((it) => ({ line: it.startLineNumber, column: it.startColumn }));
  }

  private toggleLine(line: number): void {
    const others = this.places.filter((it) => it.line !== line);
    const column = Math.max(0, this.text.lines.lineText(line).search(/\S/)) + 1;
    this.show(others.length < this.places.length ? others : [...others, { line, column }]);
  }

  private toggleAtCaret(): void {
    const caret = this.text.monacoEditor.getPosition();
    if (!caret) return;
    const { lineNumber: line, column } = caret;
    if (this.covers === 'line') return this.toggleLine(line);
    const others = this.places.filter((it) => it.line !== line || it.column !== column);
    this.show(others.length < this.places.length ? others : [...others, { line, column }]);
  }

  private show(places: { line: number; column: number }[]): void {
    const options = {
      glyphMarginClassName: 'breakpoint',
      className: this.covers === 'character' ? 'breakpoint-place' : undefined,
      stickiness: monaco.editor.TrackedRangeStickiness.NeverGrowsWhenTypingAtEdges,
    };
    this.marks.set(
      places.map(({ line, column }) => ({
        range: new monaco.Range(line, column, line, column + 1),
        options,
      })),
    );
    this.set({ count: places.length });
  }
}
