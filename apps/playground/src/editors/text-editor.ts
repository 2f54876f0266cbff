import type { DiagnosticCode, Span } from '@jjlab/model';
import { helpFor } from '../problems/manual';
import { LineIndex } from '@jjlab/charstream';
import type { editor, IDisposable, IPosition, IRange } from 'monaco-editor/editor';
import { lineEndingOf, type LineEnding } from './line-endings';
import { monaco } from './monaco';

export interface Decoration {
  span: Span;
  options: editor.IModelDecorationOptions;
}

export interface Marker {
  span: Span;
  severity: 'error' | 'warning' | 'info';
  message: string;
  code?: DiagnosticCode;
  related?: { span: Span; message: string }[];
}

const SEVERITIES = {
  error: monaco.MarkerSeverity.Error,
  warning: monaco.MarkerSeverity.Warning,
  info: monaco.MarkerSeverity.Info,
};

/**
 * A Monaco editor that speaks in offsets of the project's text.
 *
 * Monaco gives all lines one ending, so its own offsets can differ from those of a loaded text. Lines and
 * columns do not differ, so every offset goes through them. The text takes Monaco's endings on the first edit,
 * unless it `keepsLineEndings`.
 */
export class TextEditor {
  /** It lives as long as the editor, and is moved to wherever the layout wants it. */
  readonly element = document.createElement('div');
  /** For bytes, where an edit must not change the endings of other lines. */
  keepsLineEndings = false;
  private readonly editor: editor.IStandaloneCodeEditor;
  private readonly model: editor.ITextModel;
  private readonly layers = new Map<string, editor.IEditorDecorationsCollection>();
  private readonly followIndentation: () => void;
  private current = '';
  private index?: LineIndex;
  private isLoading = false;

  /** `bringToFront` must have put the editor on screen when it returns. */
  constructor(
    {
      language,
      tabSize = 4,
      insertSpaces = true,
      trimAutoWhitespace = true,
      detectIndentation = true,
      ...options
    }: editor.IStandaloneEditorConstructionOptions,
    private readonly bringToFront?: () => void,
  ) {
    this.element.className = 'text-editor';
    this.model = monaco.editor.createModel('', language);
    // Given to an editor, these would hold for all the others too.
    this.model.updateOptions({ tabSize, indentSize: 'tabSize', insertSpaces, trimAutoWhitespace });
    this.followIndentation = () => detectIndentation && this.model.detectIndentation(insertSpaces, tabSize);
    this.editor = monaco.editor.create(this.element, { ...options, model: this.model });
    this.model.onDidChangeContent((event) => this.follow(event));
    this.editor.onDidPaste(
      ({ range }) => range.equalsRange(this.model.getFullModelRange()) && this.followIndentation(),
    );
    this.editor.addAction({
      id: 'jjlab.toggleWrapping',
      label: 'Toggle Word Wrap',
      keybindings: [monaco.KeyMod.Alt | monaco.KeyCode.KeyZ],
      contextMenuGroupId: '1_modification',
      run: () => this.setWrapping(this.editor.getRawOptions().wordWrap !== 'on'),
    });
  }

  get text(): string {
    return this.current;
  }

  get monacoEditor(): editor.IStandaloneCodeEditor {
    return this.editor;
  }

  get lines(): LineIndex {
    return (this.index ??= new LineIndex(this.current));
  }

  /** Replaces the text and the undo history. It does not count as an edit. */
  load(text: string): void {
    this.isLoading = true;
    // setValue() would hide a byte order mark, which the token manager sees. An edit keeps it in sight.
    this.model.setValue('');
    this.model.setEOL(sequenceOf(lineEndingOf(text) === 'CRLF' ? 'CRLF' : 'LF'));
    this.model.applyEdits([{ range: this.model.getFullModelRange(), text }]);
    this.editor.setPosition({ lineNumber: 1, column: 1 });
    this.editor.setScrollPosition({ scrollTop: 0, scrollLeft: 0 });
    this.followIndentation();
    this.isLoading = false;
    this.remember(text);
    this.setMarkers([]);
  }

  /** Like `load`, it keeps the very text and does not count as an edit. But Undo takes it back. */
  replaceText(text: string): void {
    if (text === this.current) return;
    this.isLoading = true;
    this.model.pushStackElement();
    this.model.pushEOL(sequenceOf(lineEndingOf(text) === 'CRLF' ? 'CRLF' : 'LF'));
    this.model.pushEditOperations(null, [{ range: this.model.getFullModelRange(), text }], () => null);
    this.model.pushStackElement();
    this.editor.setPosition({ lineNumber: 1, column: 1 });
    this.isLoading = false;
    this.remember(text);
  }

  /** Makes the edits as one step of the undo history, and puts the caret at the first. */
  applyEdits(edits: readonly { offset: number; length: number; text: string }[]): void {
    const operations = edits.map(({ offset, length, text }) => ({
      range: this.rangeOf({ start: offset, end: offset + length }),
      text,
    }));
    this.goTo(edits.reduce((first, { offset }) => Math.min(first, offset), Infinity));
    this.editor.pushUndoStop();
    this.editor.executeEdits('fix', operations);
    this.editor.pushUndoStop();
  }

  /** Runs one of Monaco's commands, as if its key had been pressed in the editor. */
  run(command: string): void {
    this.editor.focus();
    this.editor.trigger('button', command, undefined);
  }

  setLineEnding(ending: LineEnding): void {
    // A mixed text must change even if Monaco holds it with the wanted ending already.
    this.model.setEOL(sequenceOf(ending === 'LF' ? 'CRLF' : 'LF'));
    this.model.setEOL(sequenceOf(ending));
  }

  setWrapping(wraps: boolean): void {
    this.editor.updateOptions({ wordWrap: wraps ? 'on' : 'off' });
  }

  setLanguage(id: string): void {
    monaco.editor.setModelLanguage(this.model, id);
  }

  onEdit(listener: (text: string) => void): IDisposable {
    return this.model.onDidChangeContent(() => {
      if (!this.isLoading) listener(this.current);
    });
  }

  /** The user moved the caret or selected text, other than by editing. */
  onSelect(listener: (span: Span) => void): IDisposable {
    const report = (): void => {
      const selection = this.editor.getSelection();
      if (selection) listener(this.spanOf(selection));
    };
    const subscriptions = [
      this.editor.onDidChangeCursorSelection(({ reason, source }) => {
        if (reason === monaco.editor.CursorChangeReason.Explicit && source !== 'api') report();
      }),
      // A click where the caret already stands moves nothing.
      this.editor.onMouseUp(({ target }) => {
        if (target.type === monaco.editor.MouseTargetType.CONTENT_TEXT) report();
      }),
    ];
    return { dispose: () => subscriptions.forEach((it) => it.dispose()) };
  }

  /** A click on a line's glyph margin. The span is the line's, without its ending. */
  onGutterClick(listener: (line: number, span: Span) => void): IDisposable {
    return this.editor.onMouseDown(({ target: { type, position }, event }) => {
      if (!position || !event.leftButton) return;
      if (type !== monaco.editor.MouseTargetType.GUTTER_GLYPH_MARGIN) return;
      const line = position.lineNumber;
      listener(line, this.spanOf(new monaco.Range(line, 1, line, this.model.getLineMaxColumn(line))));
    });
  }

  onViewportChange(listener: () => void): IDisposable {
    const subscriptions = [this.editor.onDidScrollChange(listener), this.editor.onDidLayoutChange(listener)];
    return { dispose: () => subscriptions.forEach((it) => it.dispose()) };
  }

  visibleSpan(): Span {
    const spans = this.editor.getVisibleRanges().map((range) => this.spanOf(range));
    return { start: spans.at(0)?.start ?? 0, end: spans.at(-1)?.end ?? 0 };
  }

  /** Replaces the decorations of one layer. Until then they move with the edits. */
  decorate(layer: string, decorations: Decoration[]): void {
    const collection = this.layers.get(layer) ?? this.editor.createDecorationsCollection();
    this.layers.set(layer, collection);
    const stickiness = monaco.editor.TrackedRangeStickiness.NeverGrowsWhenTypingAtEdges;
    collection.set(
      decorations.map(({ span, options }) => ({
        range: this.rangeOf(span),
        options: { stickiness, ...options },
      })),
    );
  }

  setMarkers(markers: Marker[]): void {
    const data = markers.map(({ span, severity, message, code, related }) => ({
      ...this.rangeOf(span),
      severity: SEVERITIES[severity],
      message,
      code: code && { value: code, target: monaco.Uri.parse(helpFor(code)) },
      relatedInformation: related?.map((it) => ({
        ...this.rangeOf(it.span),
        message: it.message,
        resource: this.model.uri,
      })),
    }));
    monaco.editor.setModelMarkers(this.model, 'jjlab', data);
  }

  /** Scrolls the start of a span into view. */
  reveal({ start }: Span): void {
    this.editor.revealPositionInCenterIfOutsideViewport(this.positionAt(start));
  }

  /** Selects a span and scrolls to it. The focus stays where it is, and `onSelect` is not told. */
  select(span: Span): void {
    this.editor.setSelection(this.rangeOf(span));
    this.reveal(span);
  }

  /** Puts the caret at an offset, ready to type there. */
  goTo(offset: number): void {
    this.bringToFront?.();
    // In a narrow window the editor can be on another screen.
    this.element.scrollIntoView({ block: 'nearest' });
    this.editor.layout();
    this.editor.setPosition(this.positionAt(offset));
    this.reveal({ start: offset, end: offset });
    this.editor.focus();
  }

  dispose(): void {
    this.editor.dispose();
    this.model.dispose();
  }

  private follow({ changes, isEolChange }: editor.IModelContentChangedEvent): void {
    if (this.isLoading) return;
    if (!this.keepsLineEndings || isEolChange) return this.remember(this.model.getValue());
    // Monaco orders the changes so that each applies to the text that the one before it left.
    for (const { range, text } of changes) {
      const { start, end } = this.spanOf(range);
      this.remember(this.current.slice(0, start) + text + this.current.slice(end));
    }
    // A CR and an LF that have come together are one line end, but Monaco still shows two.
    if (this.lines.lineCount !== this.model.getLineCount()) queueMicrotask(() => this.showAgain());
  }

  private showAgain(): void {
    const view = this.editor.saveViewState();
    this.load(this.current);
    this.editor.restoreViewState(view);
  }

  private remember(text: string): void {
    this.current = text;
    this.index = undefined;
  }

  private positionAt(offset: number): IPosition {
    const inText = Math.max(0, Math.min(offset, this.current.length));
    return { lineNumber: this.lines.lineAt(inText), column: this.lines.columnAt(inText) };
  }

  private rangeOf({ start, end }: Span): IRange {
    const { lineNumber: startLineNumber, column: startColumn } = this.positionAt(start);
    const { lineNumber: endLineNumber, column: endColumn } = this.positionAt(end);
    return { startLineNumber, startColumn, endLineNumber, endColumn };
  }

  private spanOf(range: IRange): Span {
    return {
      start: this.lines.offsetAt(range.startLineNumber, range.startColumn),
      end: this.lines.offsetAt(range.endLineNumber, range.endColumn),
    };
  }
}

function sequenceOf(ending: LineEnding): editor.EndOfLineSequence {
  return monaco.editor.EndOfLineSequence[ending];
}
