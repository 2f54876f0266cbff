// The edits that could settle a contest, from the least lookahead to the most.
import { describeKind, kindsIn, type TokenKind } from '@jjlab/compiler';
import { type Rivals, spellExpansion } from '@jjlab/compiler/lints';
import {
  breakBefore,
  type Edit,
  type Expansion,
  inserting,
  lookaheadOf,
  replacing,
  type Sequence,
} from '@jjlab/grammar';
import type { Meetings } from '../derive/meetings';
import type { Rivalry } from '../derive/rivalry';
import type { Contest } from './contests';
import { DEPTH, type Evidence, targetTurn } from './evidence';

export interface Remedy {
  title: string;
  edits: Edit[];
  /** It moves alternatives, so the branches get other numbers. */
  reorders?: boolean;
}

/** A longer list of the tokens that may follow would be no help to a reader. */
const MOST_FOLLOWERS = 16;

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

/** `meetings` are those of the branch itself with the later ones. */
export function* remediesFor(
  contest: Contest,
  evidence: Evidence,
  meetings: Meetings,
  rivals: Rivals,
): Generator<Remedy> {
  const { decision, body } = contest;
  const { subject, rivalry, rejected } = evidence;
  const { grammar, syntax, sets } = subject.checked;
  const { text } = grammar;
  if (!sets.canBeEmpty(body))
    for (const it of lookaheadsFor(rivalry, body, meetings, text)) yield guarding(body, it);

  // What is left are inputs that start with all of the branch. Then the longer rival must go first.
  const beaten = [...new Set(rejected.map((it) => it.turns[targetTurn(it)].branch))];
  const rival = beaten.length === 1 ? subject.language.bodyOf(decision, beaten[0]) : undefined;
  if (decision.type === 'choice' && sets.canBeEmpty(body))
    yield movingLast(decision.alternatives, contest.index, text);
  if (decision.type === 'choice' && rival && !sets.canBeEmpty(rival)) {
    const passed = subject.language
      .branchesOf(decision)
      .filter((it) => it >= rivalry.branch && it < beaten[0]);
    const reverse = rivalry.meet(rival, DEPTH, undefined, passed);
    const before = decision.alternatives[decision.alternatives.findIndex((it) => it === rival) - 1];
    const own = lookaheadOf(rival);
    const written = text.slice(own?.end ?? rival.start, rival.end).trim();
    const heads = own ? [text.slice(own.start, own.end)] : [];
    for (const it of lookaheadsFor(rivalry, rival, reverse, text, passed)) heads.push(`LOOKAHEAD(${it})`);
    for (const head of heads) {
      const edits = [
        inserting(body.start, `${head} ${written}${barBefore(text, body.start)}`),
        ...removing(before, rival, text),
      ];
      yield { title: `Move the later alternative before this one, with ${head}`, edits, reorders: true };
    }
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

function barBefore(text: string, offset: number): string {
  const bar = /^[ \t]*\|[ \t]*$/.exec(text.slice(text.lastIndexOf('\n', offset) + 1, offset))?.[0];
  return bar ? breakBefore(text, offset - bar.length) + bar : `${breakBefore(text, offset)}| `;
}

/** Takes an alternative out with the bar before it. Comments between them stay. */
function removing(before: Expansion, alternative: Expansion, text: string): Edit[] {
  const gap = text.slice(before.end, alternative.start);
  if (gap.trim() === '|') return [replacing({ start: before.end, end: alternative.end }, '')];
  const bar =
    before.end + gap.replace(/\/\/[^\r\n]*|\/\*[^]*?\*\//g, (it) => ' '.repeat(it.length)).indexOf('|');
  return [replacing({ start: bar, end: bar + 1 }, ''), replacing(alternative, '')];
}

function movingLast(alternatives: readonly Sequence[], index: number, text: string): Remedy {
  const moved = [...alternatives.slice(index + 1), alternatives[index]];
  const edits = alternatives
    .slice(index)
    .map((place, i) => replacing(place, text.slice(moved[i].start, moved[i].end)));
  return { title: 'Move it to the end', edits, reorders: true };
}
