import type { Diagnostic, Outline, Span } from '@jjlab/engine';
import { useEffect } from 'react';
import type { Compilation, Run } from '../run/model';
import { spanOfRule } from '../selection/rules';
import { isInGrammar } from '../settings/culprit';
import type { Links } from '../selection/selection';
import { LANGUAGE_IDS } from './javacc-syntax';
import type { Decoration, Marker, TextEditor } from './text-editor';

type Range = Pick<Diagnostic, 'line' | 'column' | 'endLine' | 'endColumn'>;

export function spanOf({ lines }: TextEditor, range: Range): Span {
  const start = lines.offsetAt(range.line, range.column);
  return { start, end: lines.offsetAt(range.endLine, range.endColumn + 1) };
}

/** The word at a place, with the `#` of an annotation, or else one character. */
export function wordAt({ text }: TextEditor, start: number): Span {
  const word = /#?[\p{L}\p{N}_$]+/uy;
  word.lastIndex = start;
  return { start, end: word.test(text) ? word.lastIndex : start + 1 };
}

function diagnosticMarkers(editor: TextEditor, diagnostics: Diagnostic[]): Marker[] {
  return diagnostics.map((diagnostic) => ({
    ...diagnostic,
    span: spanOf(editor, diagnostic),
    related: diagnostic.related?.map((it) => ({ span: spanOf(editor, it), message: it.message })),
  }));
}

function runMarkers(editor: TextEditor, { assumptions, error }: Run): Marker[] {
  const at = (line: number, column: number): Span => wordAt(editor, editor.lines.offsetAt(line, column));
  const markers = assumptions.map(({ line, column, message }): Marker => ({
    span: at(line, column),
    severity: 'info',
    message,
  }));
  if (!error?.thrownAt) return markers;
  const span = at(error.thrownAt.line, error.thrownAt.column);
  return [...markers, { span, severity: 'warning', message: `Thrown for this input: ${error.message}` }];
}

function ruleDecorations(outline: Outline, { rule, consumer, from }: Links): Decoration[] {
  const decorations: Decoration[] = [];
  const consumerSpan = consumer && spanOfRule(outline, consumer);
  if (consumerSpan)
    decorations.push({ span: consumerSpan, options: { linesDecorationsClassName: 'rule-bar' } });
  const span = rule && spanOfRule(outline, rule);
  if (!span) return decorations;
  // The rule that the user is working in gets only the bar.
  const tint =
    rule.type === 'token' ? { className: 'linked' } : { className: 'linked-rule', isWholeLine: true };
  return [
    ...decorations,
    { span, options: { linesDecorationsClassName: 'rule-bar', ...(from !== 'grammar' && tint) } },
  ];
}

/** Shows problems and the selected rule. Results for another text than the editor's are left out. */
export function useGrammarMarks(
  editor: TextEditor,
  compilation: Compilation | undefined,
  diagnostics: Diagnostic[] | undefined,
  run: Run | undefined,
  links: Links | undefined,
): void {
  const language = compilation?.outline.language;
  useEffect(() => {
    if (language) editor.setLanguage(LANGUAGE_IDS[language]);
  }, [editor, language]);

  useEffect(() => {
    if (compilation?.source.grammar !== editor.text) return;
    editor.setMarkers([
      ...diagnosticMarkers(
        editor,
        (diagnostics ?? []).filter((it) => isInGrammar(it, compilation.source)),
      ),
      ...(run?.compilation === compilation ? runMarkers(editor, run) : []),
    ]);
  }, [editor, compilation, diagnostics, run]);

  useEffect(() => {
    if (!links || compilation?.source.grammar !== editor.text) return;
    const decorations = ruleDecorations(compilation.outline, links);
    if (links.annotationOffset !== undefined && run?.compilation === compilation) {
      decorations.push({ span: wordAt(editor, links.annotationOffset), options: { className: 'linked' } });
    }
    editor.decorate('selection', decorations);
    const innermost = decorations.at(-1);
    if (innermost && links.from !== 'grammar') editor.reveal(innermost.span);
    return () => editor.decorate('selection', []);
  }, [editor, compilation, run, links]);
}
