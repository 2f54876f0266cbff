// Examples for problems other than conflicts.
import { describeKind, type TokenKind } from '@jjlab/compiler';
import {
  type Expansion,
  type Fix,
  inserting,
  note,
  partsOf,
  type Problem,
  type Production,
} from '@jjlab/grammar';
import { derive } from '../derive/derivation';
import { Random } from '../random';
import { isAccepted, type Subject, type Trial } from '../subject';
import type { Lab } from './lab';
import { exampleOf, showInput } from './wording';

const TRIES = 6;

/** Runs a few inputs that lead through an expansion, the shortest first, until `pick` makes something of one. */
function through<Found>(
  subject: Subject,
  target: Expansion,
  pick: (trial: Trial, target: object) => Found | undefined,
): Found | undefined {
  const entry = subject.startFor(target);
  for (let tries = 0; entry && tries < TRIES; tries++) {
    const random = tries > 0 ? new Random(tries) : undefined;
    const derivation = derive(subject.language, entry.routes.origin, {
      route: entry.routes.to(target, random),
      random,
      whims: tries,
    });
    const found = pick(subject.try(derivation, entry.start), derivation.target);
    if (found !== undefined) return found;
  }
  return undefined;
}

/** Adds an input that fails because the token is never matched. */
export function showUnmatchable(lab: Lab, problem: Problem, token: TokenKind): Problem {
  const { syntax } = lab.checked;
  let use: Expansion | undefined;
  syntax.walkAll((it, _, inLookahead) => {
    if (!inLookahead && it.type === 'terminal' && syntax.kindOf(it) === token.kind) use ??= it;
  });
  // JavaCC also warns of a token that loses only some of its texts.
  const terminal = use && lab.plainSubject?.canOccur(token.kind) === false && use;
  const shown =
    terminal &&
    lab.find((subject) =>
      through(subject, terminal, (trial, target): Problem | undefined => {
        const position = trial.stretches.find(({ derivation }) => derivation === target)?.from ?? 0;
        const { error } = trial.result;
        const isBlocked = (trial.turns.at(trial.agreed)?.position ?? position) < position;
        if (error?.kind !== 'syntax' || isBlocked || error.offset < trial.offsets[position]) return undefined;
        const line = `The grammar allows ${showInput(trial.text)} with ${describeKind(token)} in it, but the parser rejects it.`;
        return { ...problem, message: `${problem.message}\n${line}`, example: exampleOf(trial, position) };
      }),
    );
  return shown || problem;
}

/** For a start production that can end without reading <EOF>. */
export function findMissingEof(lab: Lab, start: Production): Problem[] {
  const { syntax, grammar } = lab.checked;
  const { expansion, name } = start;
  const readsEof = syntax.solve({ initial: false, opaque: false }, (it, reads) =>
    it.type === 'terminal' ? it.pattern.type === 'eof' : partsOf(it).some(reads),
  );
  if (!expansion || readsEof(expansion) || lab.source.settings?.repeat) return [];
  const problem = note(
    'missing-eof',
    name,
    `${name.text} does not read <EOF>, so the parser can stop early and leave the rest of the input unread.`,
  );
  const shown = lab.find((subject) =>
    through(subject, expansion, (trial) => {
      if (!isAccepted(trial.result)) return undefined;
      const strays = syntax.tokens.kinds.filter((it) => it.kind > 0 && it.role === 'TOKEN' && !it.isPrivate);
      for (const { kind } of strays.slice(0, TRIES)) {
        const { text, offsets } = subject.speller.spell([...trial.words, { kind }]);
        const { ok, unread } = subject.run(text).result;
        if (ok && unread) return { start: trial.start, input: text, offset: offsets[trial.words.length] };
      }
      return undefined;
    }),
  );
  let isCalled = false;
  syntax.walkAll((it) => (isCalled ||= it.type === 'call' && it.name.text === name.text));
  return [{ ...problem, example: shown, fixes: isCalled ? [] : endingWithEof(expansion, grammar.text) }];
}

/** It goes before the last actions, which may return. An alternative that returns by itself would never get there. */
function endingWithEof(body: Expansion, text: string): Fix[] {
  const units = body.type === 'sequence' ? body.units : [body];
  const next = units.at(units.findLastIndex(({ type }) => type !== 'action') + 1);
  const end = next ? text.slice(0, next.start).trimEnd().length : body.end;
  if (/\breturn\b/.test(text.slice(body.start, end))) return [];
  const edits =
    body.type === 'choice'
      ? [inserting(body.start, '( '), inserting(end, ' ) <EOF>')]
      : [inserting(end, ' <EOF>')];
  return [{ title: 'End it with <EOF>', edits, safe: false }];
}
