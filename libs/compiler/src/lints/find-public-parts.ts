import { inserting, type Problem, warning } from '@jjlab/grammar';
import type { Fix } from '@jjlab/model';
import { Automaton, prospectsOf } from '@jjlab/runtime';
import type { CheckedGrammar } from '../check';
import { describeKind, type TokenKind } from '../tokens/token-table';
import { textOfRegex } from '../tokens/token-texts';
import { kindsUsedAsParts, type Outside } from './find-unused';

export interface PublicPart {
  problem: Problem;
  /** A text of `victim` that the part takes. */
  text: string;
  victim: TokenKind;
}

/** A token with an action or a switch cannot be private. */
export function makingPrivate({ label, span, action, nextState }: TokenKind): Fix[] {
  if (!span || action || nextState) return [];
  return [{ title: `Make ${label} private`, edits: [inserting(span.start + 1, '#')], safe: true }];
}

/** Finds the forgotten `#`: a token that is only a part of others, and yet wins on a text of one that the parser reads. */
export function findPublicParts(checked: CheckedGrammar, { words }: Outside): PublicPart[] {
  const { tokens } = checked.syntax;
  const read = new Set(tokens.uses.values());
  let automaton: Automaton | undefined;
  return [...kindsUsedAsParts(checked)].flatMap((part) => {
    if (
      !part?.regex ||
      !part.span ||
      part.isPrivate ||
      part.role !== 'TOKEN' ||
      read.has(part) ||
      words.has(part.label ?? '')
    )
      return [];
    const text = textOfRegex(part.regex, tokens);
    automaton ??= new Automaton(checked.automaton);
    const prospect = [...prospectsOf(automaton, tokens.states.indexOf(part.states[0]), text, 0)].at(
      text.length,
    );
    const [winner, ...losers] = prospect?.matched.map((kind) => tokens.kinds[kind]) ?? [];
    const victim = losers.find((it) => read.has(it));
    if (winner !== part || !victim) return [];
    const message = `<${part.label}> is used only as a part of other tokens, but it is a token too, and takes ${JSON.stringify(text)} from ${describeKind(victim)}. Declare it as <#${part.label}: ...>.`;
    const related = victim.span && [{ message: 'This token loses.', span: victim.span }];
    return [
      {
        problem: { ...warning('public-part', part.span, message, related), fixes: makingPrivate(part) },
        text,
        victim,
      },
    ];
  });
}
