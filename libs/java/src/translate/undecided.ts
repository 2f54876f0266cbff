import { UNKNOWN, VOID } from '../model/types';
import type { Statement } from '../syntax/ast';
import { type Effects, jumpsOf } from '../unknown/effects';
import type { Slot } from '../unknown/flow';
import { isContainer, type Scope } from './scope';
import { braced, ifTranslatable, type Value } from './value';
import { findVariable, type Variable } from './variables';

// What happens when the condition of an `if` or a loop, or the subject of a switch, is unknown.
// If the statement can steer the parse, a course is guessed and an assumption is recorded. Otherwise it is skipped
// in silence, and whatever it might have assigned becomes unknown in turn.

export interface Undecided {
  steers: boolean;
  /** For an `if`: the branch that is more likely to accept valid input. */
  guess: boolean;
  /** Statements to run in its place, given the name of the unknown value. */
  skip(unknown: string): string[];
}

/** Undefined if the subject is always known. */
export function planUndecided(scope: Scope, node: Statement, subject: Value): Undecided | undefined {
  if (scope.isTrusted || (subject.from.length === 0 && !scope.mayBeUnknown(subject))) return undefined;
  const { effects: finder } = scope.program;
  const { frame, breakable } = scope;
  const jumps = jumpsOf(node);
  const leavesLoop = jumps.breaks || jumps.continues;
  // A jump decides whether other code runs, too: the rest of the loop, or of the method.
  const regions = [finder.effectsOf(node)];
  if (leavesLoop) regions.push(finder.effectsOf(breakable));
  if (jumps.returns) regions.push(finder.effectsOf(frame.body, breakable?.start ?? node.end));
  const leavesAction =
    (jumps.returns && !frame.body) ||
    (leavesLoop && (!breakable || (jumps.continues && breakable.kind === 'switch')));
  const steers = leavesAction || jumps.leaps || regions.some((it) => it.steers);

  const tainted = steers ? [] : regions.flatMap((it) => variablesOf(scope, it));
  for (const { variable } of tainted)
    for (const slot of variable.slots) scope.program.flow.pass(subject.from, slot);
  const unknownResult = (code: string) => (): Value => ({
    code,
    type: UNKNOWN,
    from: subject.from,
  });
  const leave = (unknown: string): string =>
    frame.leave(scope, frame.resultType && frame.resultType !== VOID ? unknownResult(unknown) : undefined);
  if (!steers && jumps.returns) noteResult(scope, subject.from);
  if (!scope.mayBeUnknown(subject)) return undefined;

  const skip = (unknown: string): string[] => [
    ...new Set(
      tainted.map(({ variable, isAssigned }) => {
        const value = { code: unknown, type: variable.type, from: [] };
        return isAssigned
          ? `${variable.write(variable.parts, value)};`
          : `$.spoil(${variable.read(variable.parts).code}, ${unknown});`;
      }),
    ),
    steers ? '' : jumps.returns ? leave(unknown) : leavesLoop ? 'break;' : '',
  ];
  return { steers, guess: node.kind === 'if' && guessBranch(scope, node, regions.slice(1)), skip };
}

/** Translating a `return` of the subject is what records its flow into the result. */
function noteResult(scope: Scope, from: readonly Slot[]): void {
  const { resultType: type } = scope.frame;
  if (type && type !== VOID) scope.frame.leave(scope, () => ({ code: '', type, from }));
}

function guessBranch(
  scope: Scope,
  { whenTrue, whenFalse }: Statement & { kind: 'if' },
  skippable: Effects[],
): boolean {
  const { effects } = scope.program;
  const [first, second] = [whenTrue, whenFalse].map((branch) => {
    const { returns, breaks, leaps } = jumpsOf(branch);
    const escapes = returns || breaks || leaps;
    // A branch is bad if it throws, or lets control reach code that does. Leaving a loop is safer than staying.
    if (effects.effectsOf(branch).throws) return -2;
    return escapes && (scope.breakable || skippable.some((it) => it.throws)) ? 1 : escapes ? -1 : 0;
  });
  return first > second;
}

function variablesOf(
  scope: Scope,
  { assigned, changed, ofCallees }: Effects,
): { variable: Variable; isAssigned: boolean }[] {
  return [...new Set([...assigned, ...changed])].flatMap((name) => {
    const variable = ifTranslatable(() => findVariable(scope, name, ofCallees.has(name)));
    if (!variable || variable.isVital) return [];
    const { type } = variable;
    const canSpoil = type.kind === 'array' || (type.kind === 'class' && isContainer(type.class));
    return assigned.has(name) || canSpoil ? [{ variable, isAssigned: assigned.has(name) }] : [];
  });
}

/** Runs the statement that `build` makes of a known subject, and skips it for an unknown one. */
export function unlessUnknown(
  scope: Scope,
  node: Statement,
  subject: Value,
  plan: Undecided | undefined,
  build: (known: Value) => string,
): string {
  if (!plan) return build(subject);
  const { program } = scope;
  const name = program.temporary('');
  const noun = node.kind === 'switch' ? 'switch' : 'loop';
  const assume = plan.steers
    ? `${program.outside}.assume(${name}, ${program.steeringAt(scope, node, subject)}, 'This ${noun}', 'It was skipped.');`
    : '';
  const known = build({ code: name, type: subject.type, from: [] });
  const check = `if ($.isUnknown(${name})) ${braced([assume, ...plan.skip(name)])} else ${known}`;
  return braced([`const ${name} = $.whole(${subject.code});`, check]);
}
