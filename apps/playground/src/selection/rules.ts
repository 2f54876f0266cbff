import type { Outline, Span } from '@jjlab/model';
import type { Rule } from './selection';

function holds(span: Span | undefined, offset: number): boolean {
  return span !== undefined && span.start <= offset && offset <= span.end;
}

export function productionAt(outline: Outline, offset: number): Rule | undefined {
  const production = outline.productions.findLast(({ span }) => holds(span, offset));
  return production && { type: 'production', name: production.name };
}

/** A token that is defined inside a production goes before that production. */
export function ruleAt(outline: Outline, offset: number): Rule | undefined {
  const token = outline.tokens.findLast(({ span }) => holds(span, offset));
  return token ? { type: 'token', name: token.name } : productionAt(outline, offset);
}

export function spanOfRule(outline: Outline, rule: Rule): Span | undefined {
  const definitions = rule.type === 'token' ? outline.tokens : outline.productions;
  return definitions.find(({ name }) => name === rule.name)?.span;
}
