import type { editor } from 'monaco-editor/editor';
import { INPUT_ID, JAVA_FILE_ID, LANGUAGE_IDS } from './javacc-syntax';

const SHARED: editor.IStandaloneEditorConstructionOptions = {
  automaticLayout: true,
  fontFamily: "ui-monospace, 'SF Mono', Menlo, 'Cascadia Mono', Consolas, 'DejaVu Sans Mono', monospace",
  fontSize: 13,
  lineHeight: 20,
  tabSize: 2,
  padding: { top: 10, bottom: 10 },
  lineNumbersMinChars: 3,
  minimap: { enabled: false },
  stickyScroll: { enabled: false },
  scrollBeyondLastLine: false,
  scrollbar: { verticalScrollbarSize: 10, horizontalScrollbarSize: 10, alwaysConsumeMouseWheel: false },
  overviewRulerBorder: false,
  fixedOverflowWidgets: true,
  hideCursorInOverviewRuler: true,
  // These would compete with the linked selection.
  occurrencesHighlight: 'off',
  selectionHighlight: false,
  links: false,
  colorDecorators: false,
  quickSuggestions: false,
  // Monaco would offer to remove U+2028 and U+2029, which a grammar may well be about.
  unusualLineTerminators: 'off',
  unicodeHighlight: { ambiguousCharacters: false, nonBasicASCII: false },
  editContext: false,
};

export const GRAMMAR_OPTIONS: editor.IStandaloneEditorConstructionOptions = {
  ...SHARED,
  ariaLabel: 'Grammar',
  glyphMargin: true,
  language: LANGUAGE_IDS.java,
  'semanticHighlighting.enabled': true,
  // The theme draws a frame, which cannot be taken for the tint of the linked selection.
  occurrencesHighlight: 'singleFile',
  quickSuggestions: { other: 'on', comments: 'off', strings: 'off' },
  wordBasedSuggestions: 'off',
  acceptSuggestionOnEnter: 'smart',
  formatOnType: true,
};

export const JAVA_OPTIONS: editor.IStandaloneEditorConstructionOptions = {
  ...SHARED,
  ariaLabel: 'Java file',
  language: JAVA_FILE_ID,
  placeholder: 'Paste a class that the grammar uses, or write a stand-in for it',
};

/** The input's language is unknown, so the editor adds nothing to what is typed. */
export const INPUT_OPTIONS: editor.IStandaloneEditorConstructionOptions = {
  ...SHARED,
  ariaLabel: 'Input',
  glyphMargin: true,
  language: INPUT_ID,
  wordBasedSuggestions: 'off',
  placeholder: 'Type some text to parse. Ctrl+Space lists what may come next.',
  wordWrap: 'on',
  folding: false,
  lineDecorationsWidth: 16,
  matchBrackets: 'never',
  autoClosingBrackets: 'never',
  autoClosingQuotes: 'never',
  autoSurround: 'never',
  autoIndent: 'none',
  trimAutoWhitespace: false,
  insertSpaces: false,
  detectIndentation: false,
  tabSize: 4,
};
