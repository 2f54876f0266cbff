import type { editor } from 'monaco-editor/editor';

// Monaco cannot read CSS variables, so these repeat the colours of styles/theme.css.
const LIGHT = {
  surface: '#ffffff',
  ink: '#1f2433',
  muted: '#646b7d',
  line: '#e1e4ec',
  hover: '#f5f6fa',
  selection: '#c9d4ff',
  keyword: '#7c2fd0',
  production: '#2450c8',
  token: '#a34a00',
  string: '#12733c',
  number: '#0a6f85',
  node: '#bb1d6c',
  code: '#4a5268',
  codeKeyword: '#6e5a9e',
};

const DARK: typeof LIGHT = {
  surface: '#161922',
  ink: '#dde1ec',
  muted: '#929aaf',
  line: '#2a2f3e',
  hover: '#1d212d',
  selection: '#36427a',
  keyword: '#c9a2ff',
  production: '#8fb4ff',
  token: '#f5b470',
  string: '#8bd6a2',
  number: '#6fd3e6',
  node: '#f791c2',
  code: '#b0b7ca',
  codeKeyword: '#ab9fd4',
};

function theme(base: editor.BuiltinTheme, colors: typeof LIGHT): editor.IStandaloneThemeData {
  return {
    base,
    inherit: false,
    rules: [
      { token: '', foreground: colors.ink, background: colors.surface },
      { token: 'comment', foreground: colors.muted, fontStyle: 'italic' },
      { token: 'keyword', foreground: colors.keyword },
      { token: 'production', foreground: colors.production },
      { token: 'production.definition', foreground: colors.production, fontStyle: 'bold' },
      { token: 'terminal', foreground: colors.token },
      { token: 'string', foreground: colors.string },
      { token: 'number', foreground: colors.number },
      { token: 'annotation', foreground: colors.node },
      { token: 'operator', foreground: colors.keyword },
      { token: 'embedded', foreground: colors.code },
      { token: 'embedded.keyword', foreground: colors.codeKeyword },
      // Semantic tokens, by their type and modifiers.
      { token: 'function', foreground: colors.production },
      { token: 'function.declaration', fontStyle: 'bold' },
      { token: 'enumMember', foreground: colors.token },
      { token: 'enumMember.readonly', fontStyle: 'italic' },
      { token: 'enumMember.declaration.readonly', fontStyle: 'italic' },
      { token: 'namespace', foreground: colors.node },
      { token: 'decorator', foreground: colors.node },
    ],
    colors: {
      'editor.background': colors.surface,
      'editor.foreground': colors.ink,
      'editor.lineHighlightBackground': colors.hover,
      'editor.lineHighlightBorder': colors.hover,
      'editor.selectionBackground': colors.selection,
      'editor.wordHighlightBackground': '#00000000',
      'editor.wordHighlightBorder': `${colors.muted}80`,
      'editorLineNumber.foreground': colors.muted,
      'editorLineNumber.dimmedForeground': colors.muted,
      'editorLineNumber.activeForeground': colors.ink,
      'editorIndentGuide.background1': colors.line,
      'editorWidget.background': colors.hover,
      'editorWidget.border': colors.line,
      'scrollbar.shadow': colors.line,
      'scrollbarSlider.background': `${colors.muted}30`,
    },
  };
}

export const LIGHT_THEME = theme('vs', LIGHT);
export const DARK_THEME = theme('vs-dark', DARK);
