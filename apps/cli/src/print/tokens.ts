import { quote, tokenLabel, tokenRange } from '@jjlab/golden';
import type { Token } from '@jjlab/model';
import type { Style } from './style';

/** A table of range, label and text. Special tokens come before their token, as in the input. */
export function* formatTokens(tokens: Token[], style: Style): Generator<string> {
  const rows = tokens.flatMap((token) => [
    ...(token.special ?? []).map((special) => ({ token: special, isSpecial: true })),
    { token, isSpecial: false },
  ]);
  const widthOf = (cell: (token: Token) => string): number =>
    rows.reduce((width, { token }) => Math.max(width, cell(token).length), 0);
  const [rangeWidth, labelWidth] = [widthOf(tokenRange), widthOf(tokenLabel)];
  for (const { token, isSpecial } of rows) {
    const range = style.dim(tokenRange(token).padEnd(rangeWidth));
    const label = tokenLabel(token).padEnd(labelWidth);
    if (isSpecial) yield `${range}  ${style.dim(`${label}  ${quote(token.image)}  (special)`)}`;
    else if (token.kind === 0) yield `${range}  ${style.cyan(tokenLabel(token))}`;
    else yield `${range}  ${style.cyan(label)}  ${style.green(quote(token.image))}`;
  }
}
