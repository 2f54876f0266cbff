export const LIGHT = {
  surface: '#ffffff',
  backdrop: '#f5f6fa',
  line: '#e1e4ec',
  ink: '#1f2433',
  muted: '#5d6476',
  accent: '#4f46e5',
  production: '#2450c8',
  token: '#a34a00',
  string: '#12733c',
  number: '#0a6f85',
};

export type Palette = typeof LIGHT;

export const DARK: Palette = {
  surface: '#161922',
  backdrop: '#1d212d',
  line: '#2a2f3e',
  ink: '#dde1ec',
  muted: '#9ca4b8',
  accent: '#9aa2ff',
  production: '#8fb4ff',
  token: '#f5b470',
  string: '#8bd6a2',
  number: '#6fd3e6',
};

/** Takes each colour from the CSS variable of its name. */
export const VARIABLES = Object.fromEntries(
  Object.keys(LIGHT).map((name) => [name, `var(--${name})`]),
) as Palette;

export const MONOSPACE =
  "ui-monospace, 'SF Mono', Menlo, 'Cascadia Mono', Consolas, 'DejaVu Sans Mono', monospace";
