import { inlineBnf } from '../bnf';
import { Markup, markup } from '../markup';
import { LIGHT, MONOSPACE, VARIABLES, type Palette } from '../palette';
import type { Rule } from '../rules';
import type { Box, Drawing } from './drawing';
import { drawRailroad } from './layout';

/** What a page's text column holds. */
export const PAGE_WIDTH = 820;
const PHONE_WIDTH = 358;

function styles({ muted, production, token, string, number }: Palette): string {
  const colours = { production, token, literal: string, characters: number, note: muted, code: muted };
  const kinds = Object.entries(colours).map(
    ([kind, colour]) => `.railroad .is-${kind} { fill: ${colour}; stroke: ${colour}; }`,
  );
  return `
.railroad text { font-family: ${MONOSPACE}; font-size: 12px; text-anchor: middle; white-space: pre; stroke: none; }
.railroad .rails { fill: none; stroke: ${muted}; stroke-width: 1.4; }
.railroad .marks, .railroad .caption { fill: ${muted}; }
.railroad rect { fill-opacity: 0.07; }
.railroad .is-note rect, .railroad .is-code rect { fill-opacity: 0; stroke-dasharray: 3 3; }
${kinds.join('\n')}
`;
}

/** For diagrams inside a page that defines the palette's CSS variables. */
export const RAILROAD_CSS = styles(VARIABLES);

function boxMarkup({ x, y, width, height, radius, kind, lines, tooltip, leaf }: Box, links: boolean): Markup {
  const content = [
    tooltip !== undefined && markup`<title>${tooltip}</title>`,
    markup`<rect x="${x}" y="${y}" width="${width}" height="${height}" rx="${radius}"/>`,
    lines.map((line) => markup`<text x="${line.x}" y="${line.y}">${line.text}</text>`),
  ];
  return links && leaf.target !== undefined
    ? markup`<a class="is-${kind}" href="#${leaf.target}">${content}</a>`
    : markup`<g class="is-${kind}">${content}</g>`;
}

function contentMarkup({ rails, marks, boxes, captions }: Drawing, links: boolean): Markup {
  return markup`<path class="rails" d="${rails}"/><path class="marks" d="${marks}"/>${[
    boxes.map((box) => boxMarkup(box, links)),
    captions.map(({ x, y, text }) => markup`<text class="caption" x="${x}" y="${y}">${text}</text>`),
  ]}`;
}

function inlineSvg(name: string, drawing: Drawing, className: string): Markup {
  const { width, height } = drawing;
  return markup`<svg class="${className}" role="group" aria-label="Diagram of ${name}" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}">${contentMarkup(drawing, true)}</svg>`;
}

/**
 * A diagram inside an HTML page, whose boxes link to the ids of their rules. The page has no script to wrap it
 * anew, so one that a phone cannot hold comes twice: as `wide` and as `narrow`.
 */
export function pageDiagram({ name, term }: Rule): Markup {
  const wide = drawRailroad(term, PAGE_WIDTH);
  const narrow = wide.width > PHONE_WIDTH ? drawRailroad(term, PHONE_WIDTH) : wide;
  if (narrow.width >= wide.width) return inlineSvg(name, wide, 'railroad');
  return markup`${inlineSvg(name, wide, 'railroad wide')}${inlineSvg(name, narrow, 'railroad narrow')}`;
}

/** A file that stands alone. Its colours are plain values on white, as drawing programs know no CSS variables. */
export function railroadSvg({ name, term }: Rule, maxWidth = PAGE_WIDTH): string {
  const drawing = drawRailroad(term, maxWidth);
  const { width, height } = drawing;
  return markup`<svg xmlns="http://www.w3.org/2000/svg" class="railroad" role="img" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}" xml:space="preserve">
<title>${name}</title>
<desc>${inlineBnf(term)}</desc>
<style>${new Markup(styles(LIGHT))}</style>
<path d="M0 0H${width}V${height}H0z" fill="${LIGHT.surface}"/>
${contentMarkup(drawing, false)}
</svg>
`.text;
}
