import {
  type Diagnostic,
  inGrammar,
  type Outline,
  type Place,
  type Range,
  type Span,
  textOf,
} from '@jjlab/model';
import { useEffect } from 'react';
import type { Compilation, Run } from '../run/model';
import { spanOfRule } from '../selection/rules';
import type { Links } from '../selection/selection';
import { LANGUAGE_IDS } from './javacc-syntax';
import type { Decoration, Marker, TextEditor } from './text-editor';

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

function diagnosticMarkers(editor: TextEditor, diagnostics: Diagnostic[], file?: string): Marker[] {
  return diagnostics
    .map(inGrammar)
    .filter((it) => it.file === file && !it.setting)
    .map((diagnostic) => ({
      ...diagnostic,
      span: spanOf(editor, diagnostic),
      related: diagnostic.related
        ?.map(inGrammar)
        .filter((it) => it.file === file)
        .map((it) => ({ span: spanOf(editor, it), message: it.message })),
    }));
}

function runMarkers(editor: TextEditor, { assumptions, error }: Run, file?: string): Marker[] {
  const at = ({ line, column }: Place): Span => wordAt(editor, editor.lines.offsetAt(line, column));
  const markers = assumptions
    .map(inGrammar)
    .filter((it) => it.file === file)
    .map((it): Marker => ({ span: at(it), severity: 'info', message: it.message }));
  if (!error?.thrownAt || inGrammar(error.thrownAt).file !== file) return markers;
  const message = `Thrown for this input: ${error.message}`;
  return [...markers, { span: at(inGrammar(error.thrownAt)), severity: 'warning', message }];
}

/** Shows the problems of the grammar, or of a Java file. Results for another text than the editor's are left out. */
export function useProblemMarks(
  editor: TextEditor,
  compilation: Compilation | undefined,
  diagnostics: Diagnostic[] | undefined,
  run: Run | undefined,
  file?: string,
): void {
  useEffect(() => {
    if (!compilation || textOf(compilation.source, file) !== editor.text) return;
    editor.setMarkers([
      ...diagnosticMarkers(editor, diagnostics ?? [], file),
      ...(run?.compilation === compilation ? runMarkers(editor, run, file) : []),
    ]);
  }, [editor, compilation, diagnostics, run, file]);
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

  useProblemMarks(editor, compilation, diagnostics, run);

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
