import { defaultStartOf, literalOf, nameOf, type ResolvedGrammar } from '@jjlab/compiler';
import { nameSpanOf } from '@jjlab/grammar';
import type { Outline } from '@jjlab/model';

export function outlineOf(resolved: ResolvedGrammar): Outline {
  const { grammar, parserName, jjtree, syntax } = resolved;
  const { start, end } = nameSpanOf(grammar);
  return {
    parserName,
    nameSpan: { start, end },
    language: grammar.language,
    jjtree,
    productions: [...syntax.productions.values()].map(({ name, parameters, start, end }) => ({
      name: name.text,
      nameSpan: { start: name.start, end: name.end },
      span: { start, end },
      hasParameters: parameters.text.trim() !== '',
    })),
    tokens: syntax.tokens.kinds.map((it) => ({
      name: nameOf(it),
      role: it.role,
      literal: literalOf(it),
      span: it.span,
    })),
    states: syntax.tokens.states,
    defaultStart: defaultStartOf(resolved),
  };
}
