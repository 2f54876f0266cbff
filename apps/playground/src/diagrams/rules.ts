import { inlineBnf, type Reference, type Rule } from '@jjlab/diagrams';
import type { Rule as LinkedRule } from '../selection/selection';

export function rulesOf({ productions, tokenGroups }: Reference): Rule[] {
  return [...productions, ...tokenGroups.flatMap(({ rules }) => rules)];
}

/** By name, and a token that is one word also by that word. */
export function rulesMatching(rules: Rule[], query: string): Rule[] {
  const wanted = query.trim().toLowerCase();
  const wordOf = ({ type, term }: Rule): string =>
    type === 'token' && term.type === 'leaf' ? inlineBnf(term) : '';
  return wanted === ''
    ? rules
    : rules.filter((rule) => `${rule.name} ${wordOf(rule)}`.toLowerCase().includes(wanted));
}

/** A token that is defined inside a production goes before that production. */
export function ruleAt(rules: Rule[], offset: number): Rule | undefined {
  return rules.findLast(({ span }) => span.start <= offset && offset <= span.end);
}

export function ruleNamed(rules: Rule[], { type, name }: LinkedRule): Rule | undefined {
  const wanted = type === 'token' ? `<${name}>` : name;
  return rules.find((rule) => rule.name === wanted);
}
