// The edits that could settle a contest, from the least lookahead to the most.
import { describeKind, kindsIn, type TokenKind } from '@jjlab/compiler';
import { type Rivals, spellExpansion } from '@jjlab/compiler/lints';
import {
  type Choice,
  type Expansion,
  inserting,
  List,
  lookaheadOf,
  replacing,
  type Sequence,
} from '@jjlab/grammar';
import type { Edit } from '@jjlab/model';
import type { Meetings } from '../derive/meetings';
import type { Rivalry } from '../derive/rivalry';
import type { Case } from './cases';
import type { Contest } from './contests';
import { DEPTH } from './evidence';
import { targetTurn } from './steer';

export interface Remedy {
  title: string;
  edits: Edit[];
  /** It moves alternatives, so the branches get other numbers. */
  reorders?: boolean;
}

/** A longer list of the tokens that may follow would be no help to a reader. */
const MOST_FOLLOWERS = 24;

/** Puts a LOOKAHEAD on a branch, in place of the one that it has. */
export function guarding(body: Expansion, argument: string): Remedy {
  const own = lookaheadOf(body);
  const lookahead = `LOOKAHEAD(${argument})`;
  if (own) return { title: `Change it to ${lookahead}`, edits: [replacing(own, lookahead)] };
  // A choice or a repetition that is all of a body starts inside its own parentheses.
  if (body.type !== 'choice')
    return { title: `Add ${lookahead}`, edits: [inserting(body.start, `${lookahead} `)] };
  return {
    title: `Add ${lookahead}`,
    edits: [inserting(body.start, `${lookahead} ( `), inserting(body.end, ' )')],
  };
}

/** The arguments of LOOKAHEADs that may tell `body` from some branches, with which it has these meetings. */
function* lookaheadsFor(
  rivalry: Rivalry,
  body: Expansion,
  meetings: Meetings,
  text: string,
  branches?: number[],
): Generator<string> {
  const isMatchedWhole = ({ list }: Meetings): boolean => list.some(({ left }) => left.ended);
  const longest = meetings.list.at(-1)?.kinds.length ?? 0;
  if (meetings.isComplete) yield String(longest + 1);
  if (isMatchedWhole(meetings)) return;
  // JavaCC can scan fewer tokens than it is asked to, so one or two more may be needed.
  if (meetings.isComplete) yield* [2, 3].map((more) => String(longest + more));
  const units =
    body.type === 'sequence' ? body.units.filter((it) => spellExpansion(it, text) !== '') : [body];
  for (let count = 1; count <= units.length; count++) {
    const prefix: Sequence = {
      type: 'sequence',
      units: units.slice(0, count),
      start: body.start,
      end: body.end,
    };
    if (count === units.length || !isMatchedWhole(rivalry.meet(prefix, DEPTH, undefined, branches)))
      yield spellExpansion(prefix, text);
  }
}

function spellKind(token: TokenKind): string {
  return token.label === undefined ? describeKind(token) : `<${token.label}>`;
}

export function* remediesFor(
  contest: Contest,
  { subject, rivalry, rejected, meetings }: Case,
  rivals: Rivals,
): Generator<Remedy> {
  const { decision, body } = contest;
  const { tree, syntax, sets } = subject.checked;
  const { text } = tree;
  if (!sets.canBeEmpty(body))
    for (const it of lookaheadsFor(rivalry, body, meetings, text)) yield guarding(body, it);

  // What is left are inputs that start with all of the branch. Then the longer rivals must go first.
  if (decision.type === 'choice') {
    const beaten = [...new Set(rejected.map((it) => it.turns[targetTurn(it)].branch))].sort((a, b) => a - b);
    const list = new List(tree, decision.alternatives);
    const { index } = contest;
    if (!sets.canBeEmpty(body)) yield* promoting(rivalry, decision, list, beaten, text);
    // Of two alternatives that can be empty, one is always in the way.
    else if (!decision.alternatives.slice(index + 1).some((it) => sets.canBeEmpty(it)))
      yield {
        title: 'Move it to the end',
        edits: [...list.removing(index), list.appending(list.movedOf(index))],
        reorders: true,
      };
  }

  // Or the token after the branch must decide.
  const followers = kindsIn(rivals.follows.follow(body) | BigInt(rivals.isOpenEnded(body, subject.start)));
  if (followers.length === 0 || followers.length > MOST_FOLLOWERS) return;
  const next = followers.map((kind) => spellKind(syntax.tokens.kinds[kind]));
  yield guarding(
    body,
    `${spellExpansion(body, text)} ${next.length > 1 ? `(${next.join(' | ')})` : next[0]}`.trim(),
  );
}

/** Moves some later alternatives before the contested one, each with a LOOKAHEAD against those that it then precedes. */
function* promoting(
  rivalry: Rivalry,
  { alternatives }: Choice,
  list: List,
  beaten: readonly number[],
  text: string,
): Generator<Remedy> {
  const { language } = rivalry.stacks;
  const first = language.points.of(rivalry.decision);
  const moves = beaten.map((branch) => {
    const rival = alternatives[branch - first];
    const passed = [rivalry.branch, ...rivalry.later].filter((it) => it > branch || !beaten.includes(it));
    const meetings = rivalry.meet(rival, DEPTH, undefined, passed);
    const heads = [...lookaheadsFor(rivalry, rival, meetings, text, passed)].map((it) => `LOOKAHEAD(${it})`);
    if (rival.lookahead) heads.unshift(text.slice(rival.lookahead.start, rival.lookahead.end));
    const written = text.slice(rival.lookahead?.end ?? rival.start, rival.end).trim();
    return { heads, written, index: branch - first };
  });
  const counts = moves.map(({ heads }) => heads.length);
  for (let choice = 0; Math.min(...counts) > 0 && choice < Math.max(...counts); choice++) {
    const heads = moves.map((it) => it.heads[Math.min(choice, it.heads.length - 1)]);
    const what = moves.length === 1 ? 'the later alternative' : `${moves.length} later alternatives`;
    const edits = moves.flatMap(({ written, index }, i) => [
      list.insertingBefore(rivalry.branch - first, {
        ...list.movedOf(index),
        text: `${heads[i]} ${written}`,
      }),
      ...list.removing(index),
    ]);
    yield {
      title: `Move ${what} before this one, with ${[...new Set(heads)].join(' and ')}`,
      edits,
      reorders: true,
    };
  }
}
