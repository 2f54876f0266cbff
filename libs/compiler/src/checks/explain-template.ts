import { codeLexemes, error, type Grammar, type Problem } from '@jjlab/grammar';

const MARKERS = [
  {
    pattern: /<[#@][a-z]\w*(\s[^:>\n]*)?\/?>|<#(if|list|assign|include|import|macro) .*>/y,
    maker: 'FreeMarker',
  },
  { pattern: /\$\{[^{}\n]+\}/y, maker: 'a build tool such as Maven or FreeMarker' },
  {
    pattern: /(?<=^[ \t]*)#[ \t]*(include|define|undef|ifn?def|if|elif|else|endif)\b.*/my,
    maker: 'the C preprocessor',
  },
];

/**
 * Some projects keep their grammar as a template, which their build fills in. Its errors are many and beside the
 * point, so they are replaced by one that says so. Markers in strings and comments do not count.
 */
export function explainTemplate({ text, language }: Grammar, problems: Problem[]): Problem[] {
  if (!problems.some(({ code }) => code === 'syntax')) return problems;
  for (const { text: first, from } of codeLexemes(text, 0, language)) {
    if (!/^[<$#]$/.test(first)) continue;
    for (const { pattern, maker } of MARKERS) {
      pattern.lastIndex = from;
      const [marker] = pattern.exec(text) ?? [];
      if (!marker) continue;
      const message = `This file is a template for ${maker}, and not yet a grammar. Use the file that the project's build makes from it.`;
      return [error('template', { start: from, end: from + marker.length }, message)];
    }
  }
  return problems;
}
