// How examples are put into words.
import { describeKind } from '@jjlab/compiler';
import type { Example } from '@jjlab/model';
import type { Sentence, Stretch } from '../derive/sentence';
import type { Subject, Trial } from '../subject';
import type { Witness } from './evidence';

const MOST_KINDS = 8;
const MOST_MARKS = 3;

export function exampleOf({ start, text, offsets }: Trial, position: number): Example {
  return { start, input: text, offset: offsets[position] };
}

/** Between backticks, which spares escaping its quotes, unless it has characters that cannot be seen. */
export function showInput(text: string): string {
  return /^(?! )[^`\p{C}\p{Zl}\p{Zp}]+(?<! )$/u.test(text) ? `\`${text}\`` : JSON.stringify(text);
}

export function showKinds({ checked }: Subject, kinds: readonly number[]): string {
  const shown = kinds.slice(0, MOST_KINDS).map((kind) => describeKind(checked.syntax.tokens.kinds[kind]));
  return shown.join(' ') + (kinds.length > MOST_KINDS ? ' …' : '');
}

/** As in "the parser takes alternative 2". */
function doing({ language }: Subject, branch: number): string {
  const { kind, decision = 0, skips } = language.points.list[branch];
  if (kind === 'alternative') return `takes alternative ${branch - decision + 1}`;
  return `${!skips ? 'enters' : kind === 'loop' ? 'leaves' : 'skips'} the ${kind}`;
}

function failureOf({ recovers }: Subject, { result: { error, unread }, text }: Trial): string {
  if (error) return `fails: ${error.message.split('\n')[0].replace(/\.$/, '')}.`;
  return unread && !recovers ? `stops before ${showInput(text.slice(unread.offset))}.` : 'goes astray.';
}

function placeOf({ text, offsets, turns, agreed }: Trial): string {
  const { position } = turns[agreed];
  const rest = text.slice(offsets[position]);
  return position === 0 ? 'at its start' : rest === '' ? 'at its end' : `before ${showInput(rest)}`;
}

function fromStart(subject: Subject, { start }: Trial): string {
  return start === subject.start ? '' : ` from ${start}`;
}

/** Both readings of an input that the parser rejects. */
export function tellRejection(subject: Subject, trial: Trial): string[] {
  const { text, turns, agreed, path } = trial;
  const taken =
    path.length > agreed && subject.language.points.decisionAt(path[agreed]) === turns[agreed].site.expansion;
  return [
    `The grammar allows ${showInput(text)}${fromStart(subject, trial)}, if the parser ${doing(subject, turns[agreed].branch)} ${placeOf(trial)}.`,
    `It ${taken ? doing(subject, path[agreed]) : 'takes no alternative'} there, and ${failureOf(subject, trial)}`,
  ];
}

export function tellAmbiguity(subject: Subject, witness: Witness): string[] {
  const { turns, agreed, path, reading = witness } = witness;
  return [
    `The parser ${doing(subject, path[agreed])} ${placeOf(witness)}${fromStart(subject, witness)}: ${marked(witness, reading, witness)}`,
    `The other reading ${doing(subject, turns[agreed].branch)}: ${marked(witness, witness, reading)}`,
  ];
}

/** The input, with brackets around the parts that one reading has and the other has not. */
function marked({ text, offsets }: Trial, own: Sentence, other: Sentence): string {
  const keyOf = ({ derivation: { expansion }, from, to }: Stretch): string =>
    `${expansion.type === 'call' ? expansion.name.text : expansion.start} ${from} ${to}`;
  const shared = new Set(other.stretches.map(keyOf));
  const differing = own.stretches.filter((it) => it.to > it.from && !shared.has(keyOf(it)));
  const calls = differing.filter(({ derivation }) => derivation.expansion.type === 'call');
  const decisions = differing.filter(({ derivation }) => derivation.expansion.type !== 'terminal');
  // Of those over the same words, the outermost comes last and stands for all.
  const byPlace = new Map((calls.length > 0 ? calls : decisions).map((it) => [`${it.from} ${it.to}`, it]));
  const words = own.words.flatMap(({ kind }, i) =>
    kind === 0 ? [] : [text.slice(offsets[i], offsets[i + 1]).trim()],
  );
  for (const { derivation, from, to } of [...byPlace.values()].slice(0, MOST_MARKS)) {
    const { expansion } = derivation;
    if (from >= words.length) continue;
    words[from] = `${expansion.type === 'call' ? expansion.name.text : ''}⟨${words[from]}`;
    words[Math.min(to, words.length) - 1] += '⟩';
  }
  return words.join(' ').replace(/[\r\n]/g, (it) => JSON.stringify(it).slice(1, -1));
}
