export { bnfText, inlineBnf, MARK } from './bnf';
export { referencePage } from './page/page';
export type { Box, Drawing } from './railroad/drawing';
export { drawRailroad } from './railroad/layout';
export { RAILROAD_CSS, railroadSvg } from './railroad/svg';
export { readReference } from './reference';
export type { Reference, Rule } from './rules';
export type { Leaf } from './term';
export { columnsOf } from './spelling';
