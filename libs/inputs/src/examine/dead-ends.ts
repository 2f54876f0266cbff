import { describeKind, kindsIn } from '@jjlab/compiler';
import { type Problem, type Terminal, warning } from '@jjlab/grammar';
import { isAccepted } from '../subject';
import { through } from './examples';
import type { Lab } from './lab';
import { exampleOf, showInput } from './wording';

/**
 * Finds the forgotten switch back: a token after which the token manager is in a state that has none of the tokens
 * that may follow. Where code can switch the state, nothing is certain.
 */
export function findDeadEnds(lab: Lab, words: ReadonlySet<string>): Problem[] {
  const { syntax } = lab.checked;
  const { kinds, states } = syntax.tokens;
  const subject =
    states.length > 1 && !['SwitchTo', 'curLexState'].some((it) => words.has(it)) && lab.plainSubject;
  if (!subject) return [];
  const lexical = subject.speller.states;
  const problems = new Map<number, Problem>();
  const examine = (terminal: Terminal): void => {
    const token = kinds[syntax.kindOf(terminal)];
    const next = kindsIn(lab.rivals.follows.follow(terminal)).map((kind) => kinds[kind]);
    if (!token.span || problems.has(token.kind) || next.length === 0 || next[0].kind === 0) return;
    const standings = token.states.map((state) => lexical.after({ token, state }));
    const leadsOn = standings.some((from) =>
      lexical.routeTo(from, (state) => next.some((it) => it.states.includes(state))),
    );
    if (leadsOn || lab.rivals.isOpenEnded(terminal, subject.start)) return;
    const example = through(subject, terminal, (trial, position) =>
      isAccepted(trial.result) ? undefined : exampleOf(trial, position + 1),
    );
    if (!example) return;
    const message =
      `After ${describeKind(token)} the token manager is in the lexical state ${standings[0].states[0]}, where nothing that may follow it can be matched. ` +
      `${describeKind(next[0])} needs ${next[0].states[0]}.\nThe grammar allows ${showInput(example.input)}, but the parser rejects it.`;
    const related = [{ message: 'It is read here.', span: terminal }];
    problems.set(token.kind, { ...warning('lexical-dead-end', token.span, message, related), example });
  };
  syntax.walkAll((it, _, inLookahead) => void (!inLookahead && it.type === 'terminal' && examine(it)));
  return [...problems.values()];
}
