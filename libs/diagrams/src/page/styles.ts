import { DARK, LIGHT, MONOSPACE, type Palette } from '../palette';
import { PAGE_WIDTH, RAILROAD_CSS } from '../railroad/svg';

function variables(palette: Palette): string {
  return Object.entries(palette)
    .map(([name, colour]) => `--${name}: ${colour};`)
    .join(' ');
}

export const PAGE_CSS = `
:root { color-scheme: light dark; ${variables(LIGHT)} }
@media screen and (prefers-color-scheme: dark) { :root { ${variables(DARK)} } }
* { box-sizing: border-box; }
body {
  display: grid; grid-template: auto 1fr / 280px minmax(0, ${PAGE_WIDTH + 80}px); margin: 0;
  background: var(--surface); color: var(--ink);
  font: 15px/1.55 system-ui, -apple-system, 'Segoe UI', Roboto, 'Liberation Sans', sans-serif;
}
a { color: var(--production); text-decoration: none; }
a:hover { text-decoration: underline; }
:focus-visible { outline: 2px solid var(--accent); outline-offset: 1px; }
header, main { grid-column: 2; padding: 0 40px; }
main { padding-bottom: 60vh; }
h1 { margin: 32px 0 0; font-size: 30px; overflow-wrap: anywhere; }
h2 { margin: 40px 0 8px; font-size: 22px; }
h3, h4 { margin: 0; font: 600 16px/1.5 ${MONOSPACE}; overflow-wrap: anywhere; }
h4 { font-size: 14px; }
h3 a, h4 a { color: inherit; }
p { margin: 6px 0; }
label { margin-right: 16px; white-space: nowrap; }
input { accent-color: var(--accent); }
summary { cursor: pointer; }
.muted, summary, .users { color: var(--muted); font-size: 13px; }
.users a, pre a { text-decoration: underline color-mix(in srgb, currentColor 35%, transparent); text-underline-offset: 3px; }
.comment { white-space: pre-wrap; }
.comment, .users { overflow-wrap: anywhere; }
.trait {
  margin-left: 8px; padding: 1px 8px; border-radius: 10px; background: var(--backdrop);
  color: var(--muted); font: 12px ${MONOSPACE};
}

nav {
  position: sticky; top: 0; grid-area: 1 / 1 / 3; height: 100vh; padding: 8px 20px 24px; overflow: auto;
  border-right: 1px solid var(--line); background: var(--backdrop);
}
nav h2 { margin: 20px 0 4px; color: var(--muted); font-size: 12px; text-transform: uppercase; }
nav a { display: block; overflow: hidden; color: var(--ink); font-size: 13px; line-height: 24px; text-overflow: ellipsis; }

.rule, .group { padding: 16px 0; border-top: 1px solid var(--line); }
.group .rule { padding: 14px 0 0; border: 0; }
.rule:target > :first-child, tr:target th { color: var(--accent); }
.rule:target, tr:target { box-shadow: -10px 0 var(--surface), -13px 0 var(--accent); }
tr { scroll-margin-top: 48px; }
.diagram, pre { margin: 10px 0; overflow-x: auto; }
.diagram svg { display: block; }
.diagram .narrow { display: none; }
.diagram a:hover { text-decoration: none; }
.diagram a:hover rect { fill-opacity: 0.2; }
pre { padding: 10px 14px; border-radius: 8px; background: var(--backdrop); }
pre, code, th { font: 13px/1.55 ${MONOSPACE}; }
table { width: 100%; margin-top: 10px; border-collapse: collapse; table-layout: fixed; }
th, td { padding: 3px 12px 3px 0; text-align: left; vertical-align: baseline; overflow-wrap: anywhere; }
th { width: 30%; }
th + td { width: 24%; }
td p { margin: 0; }
code { white-space: pre-wrap; }
.is-token { color: var(--token); }
.is-literal { color: var(--string); }
.is-characters { color: var(--number); }
.is-note, .is-code { color: var(--muted); }
body:has(#show-diagrams:not(:checked)) .diagram, body:has(#show-bnf:not(:checked)) pre { display: none; }
${RAILROAD_CSS}
@media (max-width: 900px) {
  body { display: block; }
  header, main { padding-inline: 16px; }
  nav { position: static; height: auto; max-height: 40vh; margin: 16px; border: 1px solid var(--line); border-radius: 8px; }
}
@media screen and (max-width: 640px) {
  .diagram .wide { display: none; }
  .diagram .narrow { display: block; max-width: 100%; height: auto; }
  pre { white-space: pre-line; }
}
@media print {
  body { display: block; }
  nav, label { display: none; }
  header, main { padding: 0; }
  .rule { break-inside: avoid; }
  .diagram svg { max-width: 100%; height: auto; }
  pre { white-space: pre-wrap; }
}
`;
